package dev.vole.services.attractors;

import dev.vole.analysis.Execution;
import dev.vole.model.interval.Interval;
import dev.vole.services.Redrawn;
import dev.vole.services.Request;
import dev.vole.services.document.Json;
import dev.vole.services.input.Subject;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Asks for the attractors, with a picture of them in three variables in place of their basins.
 *
 * @param subject the system
 * @param window the range of starts for some variables
 * @param axes the three variables; the grid of starts lies in the first two
 * @param grid the number of starts along each of those; chosen if absent
 */
public record AttractorsInSpace(Subject subject, Map<String, Interval> window, List<String> axes, OptionalInt grid)
        implements Request<Redrawn> {
    @Override
    public Redrawn run(Execution execution) {
        List<Integer> plotted = subject.plottedInSpace(axes);
        AttractorsResult found = new AttractorsRequest(subject, window, axes.subList(0, 2), grid).run(execution);
        return new Redrawn(found, BasinFigure.inSpace(found, plotted), List.of(), Json.object(), List.of());
    }
}
