package dev.vole.services.overview;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.interval.Interval;
import dev.vole.services.Redrawn;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.bifurcation.BifurcationsResult;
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
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Asks for an orbit diagram with whatever else is wanted in its picture.
 *
 * @param diagram the orbit diagram
 * @param window the range to show for some variables
 * @param branches whether to draw the branches and their bifurcations over it
 * @param cycles if the branches of cycles are wanted too, the longest period for a map
 * @param exponents whether to draw the Lyapunov exponents under it
 */
public record OverviewRequest(
        DiagramRequest diagram, Map<String, Interval> window, boolean branches, OptionalInt cycles, boolean exponents)
        implements Request<Result> {
    @Override
    public Result run(Execution execution) {
        Subject subject = diagram.subject();
        window.keySet().forEach(subject.skeleton()::variableIndex);
        DiagramResult orbits = diagram.runLogged(execution);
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
                            layers.stream().map(OverviewRequest::faded), found.layers(panel).stream())
                    .toList());
            figure = withStableBranches(figure, found.bifurcations());
            more.addAll(found.findings());
            fields.merge(found.json());
            added.add(found);
        }
        for (Map.Entry<String, Interval> side : window.entrySet()) {
            figure = figure.showing(subject.skeleton().variableIndex(side.getKey()), side.getValue());
        }
        if (exponents) {
            LyapunovSweepResult found =
                    LyapunovSweepRequest.of(subject, diagram.range()).under(orbits, execution);
            figure = figure.plus(found.panel());
            more.add(new Part.Text(found.headline()));
            fields.put("exponents", found.json());
            added.add(found);
        }
        return new Redrawn(orbits, figure, more, fields, added);
    }

    /** Widens each panel to the stable states that no orbit reached, unless they lie far from the orbits. */
    private static Figure withStableBranches(Figure figure, Bifurcations found) {
        Figure widened = figure;
        for (int i = 0; i < figure.panels().size(); i++) {
            int variable = i;
            Interval shown = figure.panels().get(i).up().range().orElseThrow();
            Interval near = shown.widen(shown.width() / 2);
            widened = widened.showing(
                    i,
                    found.branches().stream()
                            .flatMap(branch -> branch.points().stream())
                            .filter(point -> point.behavior() == Stability.SINK)
                            .map(point -> point.state().get(variable))
                            .filter(near::contains)
                            .map(value -> Interval.point(value).widen(shown.width() / 50))
                            .reduce(shown, Interval::hull));
        }
        return widened;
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
