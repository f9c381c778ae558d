package dev.vole.services.overview;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.interval.Interval;
import dev.vole.services.Redrawn;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.bifurcation.BranchFigure;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovSweepRequest;
import dev.vole.services.lyapunov.LyapunovSweepResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Asks for an orbit diagram with whatever else is wanted in its picture.
 *
 * @param diagram the orbit diagram
 * @param maxima whether to leave out a flow's minima
 * @param window the range to show for some variables
 * @param branches whether to draw the branches and their bifurcations over it
 * @param cycles if the branches of cycles are wanted too, the longest period for a map
 * @param exponents whether to draw the Lyapunov exponents under it
 */
public record OverviewRequest(
        DiagramRequest diagram,
        boolean maxima,
        Map<String, Interval> window,
        boolean branches,
        OptionalInt cycles,
        boolean exponents)
        implements Request<Result> {
    @Override
    public Result run(Execution execution) {
        Subject subject = diagram.subject();
        window.keySet().forEach(subject.skeleton()::variableIndex);
        DiagramResult all = diagram.runLogged(execution);
        DiagramResult orbits = maxima ? all.withoutMinima() : all;
        if (window.isEmpty() && !branches && !exponents) {
            return orbits;
        }
        Figure figure = orbits.figure().fixed();
        List<Part> more = new ArrayList<>();
        Json fields = Json.object();
        List<Result> added = new ArrayList<>();
        if (branches) {
            BifurcationsResult found = new BifurcationsRequest(subject, diagram.range(), cycles).runLogged(execution);
            figure = figure.withLayers((panel, layers) -> Stream.concat(
                                    layers.stream().map(OverviewRequest::faded),
                                    Stream.of(new Layer.Group("branches", found.layers(panel))))
                            .toList())
                    .withUp((variable, up) -> up.over(up.range()
                            .orElseThrow()
                            .hull(BranchFigure.range(found, variable, OverviewRequest::matters))));
            more.addAll(found.findings());
            fields.merge(found.json());
            added.add(found);
        }
        for (Map.Entry<String, Interval> side : window.entrySet()) {
            figure = figure.showing(subject.skeleton().variableIndex(side.getKey()), side.getValue());
        }
        if (exponents) {
            LyapunovSweepResult found =
                    LyapunovSweepRequest.of(subject, diagram.range()).under(all, execution);
            figure = figure.plus(found.panel());
            more.add(new Part.Text(found.headline()));
            fields.put("exponents", found.json());
            added.add(found);
        }
        return new Redrawn(orbits, figure, more, fields, added);
    }

    /** A state that lacks a species and is never stable, as the empty one, would only squeeze the orbits into a corner. */
    private static boolean matters(Branch branch) {
        return branch.points().stream()
                .anyMatch(point -> point.behavior() == Stability.SINK
                        || Arrays.stream(point.state().toArray()).allMatch(value -> value != 0));
    }

    /** Blue is the colour of a stable branch. */
    private static Layer faded(Layer layer) {
        if (layer instanceof Layer.Density cloud && cloud.label().isEmpty()) {
            return new Layer.Density("orbits", cloud.points(), Ink.PLAIN, cloud.columns());
        }
        return layer instanceof Layer.Marks dots && dots.label().isEmpty()
                ? new Layer.Marks("orbits", dots.points(), Ink.PLAIN, dots.mark())
                : layer;
    }
}
