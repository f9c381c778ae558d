package dev.vole.services.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.Redrawn;
import dev.vole.services.Request;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.PortraitResult;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks for a portrait over the basins of its window.
 *
 * @param portrait the portrait
 * @param grid the number of starts along each axis; chosen if absent
 */
public record BasinPortrait(PortraitRequest portrait, OptionalInt grid) implements Request<Redrawn> {
    @Override
    public Redrawn run(Execution execution) {
        List<String> names = portrait.subject().skeleton().variableNames();
        if (portrait.axes().size() > 2) {
            throw new InvalidInputException("basins lie under a portrait of two axes, not three");
        }
        if (names.size()
                        - Total.of(EventsAsRates.of(portrait.subject().whole())).size()
                == 1) {
            throw new InvalidInputException(
                    "basins lie under a portrait of two free variables or more; 'vole attractors' draws them for one");
        }
        PortraitResult drawn = portrait.run(execution);
        Map<String, Interval> window =
                IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, drawn.window()::side));
        AttractorsResult basins =
                new AttractorsRequest(portrait.subject(), window, portrait.axes(), grid).run(execution);
        return new Redrawn(
                drawn,
                drawn.figure()
                        .withLayers((panel, layers) -> Stream.concat(basins.backdrop().stream(), layers.stream())
                                .toList()),
                basins.findings(),
                basins.json(),
                List.of());
    }
}
