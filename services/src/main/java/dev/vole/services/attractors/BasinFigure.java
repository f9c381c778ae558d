package dev.vole.services.attractors;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.orbit.PortraitFigure;
import dev.vole.services.orbit.ThresholdLayers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The picture of basins: each in a tint of its attractor's colour. */
final class BasinFigure {
    private static final int TINT = 0x48000000;
    private static final int UNDECIDED = 0x90000000 | Ink.FAINT.rgb();
    /** Clear, like escape, but without a key. */
    private static final int EXCLUDED = 0x00ffffff;

    private static final int NAMED = 12;

    private BasinFigure() {}

    static Figure of(AttractorsResult result) {
        List<String> names = result.subject().skeleton().variableNames();
        int x = result.axes().get(0);
        int y = result.axes().get(1);
        boolean line = result.isLine();
        Function<List<State>, Points> project =
                states -> Points.of(states, state -> state.get(x), state -> line ? 0 : state.get(y));
        List<Layer> layers = new ArrayList<>(basins(result));
        List<Attractor> attractors = result.attractors().list();
        for (int k = 0; k < attractors.size(); k++) {
            Points points = project.apply(attractors.get(k).points());
            layers.add(attractor(result, k, "", points));
            if (k < NAMED && attractors.size() > 1) {
                layers.add(new Layer.Note(AttractorsResult.name(k), points.x(0), points.y(0)));
            }
        }
        layers.addAll(PortraitFigure.equilibria(
                result.rests().equilibria().rests().stream()
                        .filter(point -> point.attracting() != Verdict.HOLDS
                                && names.size() <= 2
                                && result.window().contains(point.state().toArray(), PortraitFigure.WINDOW_SLACK))
                        .toList(),
                project));
        layers.addAll(ThresholdLayers.pseudoEquilibria(
                result.rests().pseudoEquilibria().stream()
                        .filter(point -> point.attracting() != Verdict.HOLDS && names.size() <= 2)
                        .toList(),
                project));
        return Figure.of(
                result.subject().caption() + (result.gridOffset() > 0 ? ", a slice through the start" : ""),
                Axis.of(names.get(x)).over(result.window().side(x)),
                line ? Axis.of("").over(up(result)) : Axis.of(names.get(y)).over(up(result)),
                layers);
    }

    /** The attractors alone, in three variables. */
    static Figure inSpace(AttractorsResult result, List<Integer> axes) {
        List<Attractor> attractors = result.attractors().list();
        List<State> states = attractors.stream()
                .flatMap(attractor -> attractor.points().stream())
                .toList();
        return PortraitFigure.framed(
                result.subject().caption(),
                result.subject(),
                axes,
                states.size() < 2
                        ? result.window()
                        : Window.around(result.subject().skeleton(), Window.extent(states)),
                IntStream.range(0, attractors.size())
                        .mapToObj(k -> attractor(
                                result,
                                k,
                                k < NAMED ? name(result, k) : "",
                                Points.of(attractors.get(k).points(), axes)))
                        .toList());
    }

    private static Layer attractor(AttractorsResult result, int index, String label, Points points) {
        boolean cycle = result.attractors().list().get(index).type() == AttractorType.CYCLE;
        Ink ink = Ink.series(index);
        if (points.size() == 1) {
            return new Layer.Marks(label, points, ink, Layer.Mark.DISC);
        }
        return result.subject().isMap()
                ? new Layer.Marks(label, points, ink, cycle ? Layer.Mark.DOT : Layer.Mark.SPECK)
                : new Layer.Line(label, points, ink, cycle ? Layer.Pen.BOLD : Layer.Pen.THIN);
    }

    private static String name(AttractorsResult result, int index) {
        Attractor attractor = result.attractors().list().get(index);
        String period = attractor.period().isPresent()
                ? " of period " + Numbers.rounded(attractor.period().getAsDouble(), 4)
                : "";
        return AttractorsResult.name(index) + ": " + result.type(attractor) + period;
    }

    private static Interval up(AttractorsResult result) {
        return result.isLine()
                ? new Interval(-1, 1)
                : result.window().side(result.axes().get(1));
    }

    static List<Layer> basins(AttractorsResult result) {
        Attractors found = result.attractors();
        int side = result.grid();
        int offset = result.gridOffset();
        int rows = (found.startCount() - offset) / side;
        int[] colours = IntStream.range(offset, found.startCount())
                .map(start -> found.isExcluded(start)
                        ? EXCLUDED
                        : found.escapes(start)
                                ? 0
                                : found.destination(start).stream()
                                        .map(BasinFigure::tint)
                                        .findFirst()
                                        .orElse(UNDECIDED))
                .toArray();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Cells(
                result.window().side(result.axes().get(0)),
                up(result),
                (x, y) -> colours[((int) (y * rows)) * side + (int) (x * side)])));
        for (int k = 0; k < Math.min(NAMED, found.list().size()); k++) {
            layers.add(new Layer.Key(name(result, k), tint(k)));
        }
        Map.of(0, "escaping", UNDECIDED, "undecided").entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .filter(entry -> Arrays.stream(colours).anyMatch(colour -> colour == entry.getKey()))
                .forEach(entry -> layers.add(new Layer.Key(entry.getValue(), entry.getKey())));
        return layers;
    }

    /** When the colours repeat they grow stronger. */
    private static int tint(int index) {
        return TINT * (1 + index / Ink.SERIES % 3) | Ink.series(index).rgb();
    }
}
