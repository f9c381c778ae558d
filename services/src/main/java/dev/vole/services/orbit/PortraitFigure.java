package dev.vole.services.orbit;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Arrow;
import dev.vole.analysis.portrait.Nullcline;
import dev.vole.analysis.portrait.Separatrix;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The picture of a portrait in two variables. */
public final class PortraitFigure {
    /** Lets a figure show an equilibrium on the window's edge that rounding has put just outside. */
    public static final double WINDOW_SLACK = 1e-9;

    /** A map's orbit with fewer distinct late states than this is a cycle, and gets larger dots. */
    private static final int FEW = 40;

    private PortraitFigure() {}

    static Figure of(String title, PortraitResult portrait) {
        int x = portrait.axes().get(0);
        int y = portrait.axes().get(1);
        List<String> names = portrait.subject().skeleton().variableNames();
        Function<List<State>, Points> project =
                states -> Points.of(states, state -> state.get(x), state -> state.get(y));
        Function<Orbit, Points> curve = orbit -> new Points(orbit.values(x), orbit.values(y));
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Arrows(
                project.apply(portrait.field().stream().map(Arrow::state).toList()),
                project.apply(portrait.field().stream().map(Arrow::rates).toList())));
        for (Nullcline piece : portrait.nullclines()) {
            layers.add(new Layer.Line(
                    Axis.typeset(piece.variable()) + "′ = 0",
                    project.apply(piece.points()),
                    piece.variable().equals(names.get(x)) ? Ink.ORANGE : Ink.GREEN,
                    Layer.Pen.DASHED));
        }
        for (Separatrix separatrix : portrait.separatrices()) {
            layers.add(
                    separatrix.stable()
                            ? new Layer.Line(
                                    "stable manifold", curve.apply(separatrix.orbit()), Ink.PLAIN, Layer.Pen.SOLID)
                            : new Layer.Line(
                                    "unstable manifold", curve.apply(separatrix.orbit()), Ink.PURPLE, Layer.Pen.THIN));
        }

        for (Orbit orbit : portrait.orbits()) {
            layers.addAll(
                    portrait.subject().isMap()
                            ? dots(curve.apply(orbit), portrait.window().side(x))
                            : ThresholdLayers.orbit(orbit, x, y));
        }
        portrait.thresholds()
                .forEach(segment -> layers.add(ThresholdLayers.segment(segment, project.apply(segment.points()))));
        layers.add(new Layer.Marks(
                "start",
                project.apply(
                        portrait.orbits().stream().map(orbit -> orbit.state(0)).toList()),
                Ink.BLUE,
                Layer.Mark.DIAMOND));
        layers.addAll(equilibria(
                portrait.equilibria().stream()
                        .filter(point ->
                                portrait.window().contains(point.state().toArray(), WINDOW_SLACK))
                        .toList(),
                project));
        layers.addAll(ThresholdLayers.pseudoEquilibria(portrait.pseudoEquilibria(), project));
        return Figure.of(
                title,
                Axis.of(names.get(x)).over(portrait.window().side(x)),
                Axis.of(names.get(y)).over(portrait.window().side(y)),
                layers);
    }

    private static List<Layer> dots(Points orbit, Interval across) {
        Points late = orbit.slice(orbit.size() / 2, orbit.size());
        boolean few = IntStream.range(0, late.size())
                        .mapToLong(k -> Math.round(1000 * late.x(k) / across.width()))
                        .distinct()
                        .count()
                < FEW;
        return List.of(
                new Layer.Marks(
                        "first half of the orbit",
                        orbit.slice(0, orbit.size() / 2),
                        Ink.SKY,
                        few ? Layer.Mark.DOT : Layer.Mark.SPECK),
                new Layer.Marks("second half", late, Ink.BLUE, few ? Layer.Mark.DOT : Layer.Mark.SPECK));
    }

    /** {@return a layer for each class of equilibrium that occurs, told apart by shape} */
    public static List<Layer> equilibria(List<Equilibrium> points, Function<List<State>, Points> project) {
        List<Layer> layers = new ArrayList<>();
        Map<String, List<Equilibrium>> classes = points.stream()
                .sorted(Comparator.comparing(Equilibrium::stability))
                .collect(Collectors.groupingBy(PortraitFigure::label, LinkedHashMap::new, Collectors.toList()));
        classes.forEach((label, alike) -> layers.add(new Layer.Marks(
                label,
                project.apply(alike.stream().map(Equilibrium::state).toList()),
                alike.get(0).attracting() == Verdict.HOLDS ? Ink.PLAIN : Ink.RED,
                switch (alike.get(0).stability()) {
                    case SINK -> Layer.Mark.DISC;
                    case SOURCE -> Layer.Mark.RING;
                    case SADDLE -> Layer.Mark.CROSS;
                    case NON_HYPERBOLIC, UNKNOWN -> Layer.Mark.SQUARE;
                })));
        return layers;
    }

    private static String label(Equilibrium point) {
        return (point.stability() == Stability.UNKNOWN ? "singular" : Words.of(point.stability()))
                + (point.stability() != Stability.SINK && point.attracting() == Verdict.HOLDS ? ", attracting" : "");
    }
}
