package dev.vole.services.orbit;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Arrow;
import dev.vole.analysis.portrait.Nullcline;
import dev.vole.analysis.portrait.Window;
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
import dev.vole.services.figure.Space;
import dev.vole.services.input.Subject;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The picture of a portrait in two or three variables. */
public final class PortraitFigure {
    /** Lets a figure show an equilibrium on the window's edge that rounding has put just outside. */
    public static final double WINDOW_SLACK = 1e-9;

    /** Fewer distinct states of a map than this, as on a cycle, get larger dots. */
    private static final int FEW = 40;

    private PortraitFigure() {}

    static Figure of(String title, PortraitResult portrait) {
        List<Integer> axes = portrait.axes();
        Function<List<State>, Points> project = states -> Points.of(states, axes);
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Arrows(
                project.apply(portrait.field().stream().map(Arrow::state).toList()),
                project.apply(portrait.field().stream().map(Arrow::rates).toList())));
        layers.add(new Layer.Group(
                "nullclines",
                portrait.nullclines().stream()
                        .map(piece -> nullcline(portrait, piece))
                        .toList()));
        layers.add(ManifoldLayers.curves(portrait));
        portrait.repellingCycles()
                .forEach(cycle -> layers.add(
                        new Layer.Line("unstable cycle", project.apply(cycle.points()), Ink.RED, Layer.Pen.LONG_DASH)));
        for (Orbit past : portrait.pasts()) {
            layers.add(new Layer.Line("backward orbit", Points.of(axes, past::values), Ink.SKY, Layer.Pen.THIN));
        }
        for (Orbit orbit : portrait.orbits()) {
            layers.addAll(
                    portrait.subject().isMap()
                            ? dots(
                                    Points.of(axes, orbit::values),
                                    portrait.window().side(axes.get(0)))
                            : ThresholdLayers.orbit(orbit, axes));
        }
        layers.add(ManifoldLayers.crossings(portrait));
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
        return framed(title, portrait.subject(), axes, portrait.window(), layers);
    }

    /** {@return a figure of some layers in a window of state space, seen along two or three variables} */
    public static Figure framed(String title, Subject subject, List<Integer> axes, Window window, List<Layer> layers) {
        List<Axis> sides = axes.stream()
                .map(i -> Axis.of(subject.skeleton().variableNames().get(i)).over(window.side(i)))
                .toList();
        Figure flat = Figure.of(title, sides.get(0), sides.get(1), layers);
        return sides.size() > 2 ? flat.in(Space.of(sides.get(2))) : flat;
    }

    private static Layer nullcline(PortraitResult portrait, Nullcline piece) {
        boolean first = portrait.subject().skeleton().variableIndex(piece.variable())
                == portrait.axes().get(0);
        return new Layer.Line(
                Markup.name(piece.variable()) + "′ = 0",
                Points.of(piece.points(), portrait.axes()),
                first ? Ink.ORANGE : Ink.GREEN,
                first ? Layer.Pen.DASHED : Layer.Pen.DASH_DOT);
    }

    private static List<Layer> dots(Points orbit, Interval across) {
        Points early = orbit.slice(0, orbit.size() / 2);
        Points late = orbit.slice(orbit.size() / 2, orbit.size());
        return List.of(
                new Layer.Marks("first half of the orbit", early, Ink.SKY, mark(early, across)),
                new Layer.Marks("second half", late, Ink.BLUE, mark(late, across)));
    }

    private static Layer.Mark mark(Points states, Interval across) {
        long distinct = IntStream.range(0, states.size())
                .mapToLong(k -> Math.round(1000 * states.x(k) / across.width()))
                .distinct()
                .count();
        return distinct < FEW ? Layer.Mark.DOT : Layer.Mark.SPECK;
    }

    /** {@return a group with a layer for each class of equilibrium that occurs, told apart by shape} */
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
        return List.of(new Layer.Group("equilibria", layers));
    }

    private static String label(Equilibrium point) {
        return (point.stability() == Stability.UNKNOWN ? "singular" : Words.of(point.stability()))
                + (point.stability() != Stability.SINK && point.attracting() == Verdict.HOLDS ? ", attracting" : "");
    }
}
