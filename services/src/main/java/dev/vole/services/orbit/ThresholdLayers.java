package dev.vole.services.orbit;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.PseudoEquilibrium;
import dev.vole.analysis.portrait.ThresholdSegment;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What thresholds and events add to a portrait. */
public final class ThresholdLayers {
    /** An orbit is put on each threshold that it reaches, which moves it by less than this share of its size. */
    private static final double PROJECTION = 1e-6;

    private ThresholdLayers() {}

    static Layer segment(ThresholdSegment segment, Points points) {
        return switch (segment.kind()) {
            case CROSSING -> new Layer.Line("threshold", points, Ink.PLAIN, Layer.Pen.DOTTED);
            case SLIDING -> new Layer.Line("sliding", points, Ink.RED, Layer.Pen.BOLD);
            case ESCAPING -> new Layer.Line("escaping", points, Ink.PURPLE, Layer.Pen.BOLD);
            case TRIGGER -> new Layer.Line("trigger", points, Ink.RED, Layer.Pen.THIN);
        };
    }

    /** {@return a layer for each verdict on attraction among some pseudo-equilibria} */
    public static List<Layer> pseudoEquilibria(List<PseudoEquilibrium> points, Function<List<State>, Points> project) {
        return Stream.of(Verdict.values())
                .filter(verdict -> points.stream().anyMatch(point -> point.attracting() == verdict))
                .<Layer>map(verdict -> new Layer.Marks(
                        switch (verdict) {
                            case HOLDS -> "stable pseudo-equilibrium";
                            case FAILS -> "unstable pseudo-equilibrium";
                            case UNKNOWN -> "pseudo-equilibrium";
                        },
                        project.apply(points.stream()
                                .filter(point -> point.attracting() == verdict)
                                .map(PseudoEquilibrium::state)
                                .toList()),
                        verdict == Verdict.HOLDS ? Ink.PLAIN : verdict == Verdict.FAILS ? Ink.RED : Ink.FAINT,
                        verdict == Verdict.HOLDS ? Layer.Mark.DIAMOND : Layer.Mark.SQUARE))
                .toList();
    }

    /** An orbit of a flow in some of its variables: solid where it flows, and dotted where it jumps. */
    static List<Layer> orbit(Orbit orbit, List<Integer> axes) {
        List<double[]> flowing = new ArrayList<>();
        List<double[]> jumping = new ArrayList<>();
        double[] gap = Doubles.of(orbit.last().names().size(), i -> Double.NaN);
        for (int k = 0; k < orbit.size(); k++) {
            double[] point = orbit.state(k).toArray();
            if (k > 0 && isJump(orbit, k)) {
                jumping.addAll(List.of(flowing.get(flowing.size() - 1), point, gap));
                flowing.add(gap);
            }
            flowing.add(point);
        }
        Layer flow = new Layer.Line("orbit", points(flowing, axes), Ink.BLUE, Layer.Pen.DIRECTED);
        return jumping.isEmpty()
                ? List.of(flow)
                : List.of(new Layer.Line("jump", points(jumping, axes), Ink.SKY, Layer.Pen.DOTTED), flow);
    }

    /** The same on a phase line, where a threshold is a point. */
    static List<Layer> onLine(PortraitResult portrait) {
        List<Layer> layers = new ArrayList<>();
        for (State state : ThresholdSegment.triggerPoints(portrait.subject().whole())) {
            layers.add(new Layer.Guide("trigger", state.get(0)));
        }
        for (Orbit orbit : portrait.orbits()) {
            List<double[]> ends = IntStream.range(1, orbit.size())
                    .filter(k -> isJump(orbit, k))
                    .mapToObj(k -> new double[] {
                        orbit.state(k - 1).get(0), orbit.state(k).get(0)
                    })
                    .toList();
            if (!ends.isEmpty()) {
                layers.add(new Layer.Marks(
                        "before a jump", Points.of(ends, end -> end[0], end -> 0), Ink.SKY, Layer.Mark.RING));
                layers.add(new Layer.Marks(
                        "after it", Points.of(ends, end -> end[1], end -> 0), Ink.SKY, Layer.Mark.DISC));
            }
        }
        layers.addAll(pseudoEquilibria(
                portrait.pseudoEquilibria(), states -> Points.of(states, state -> state.get(0), state -> 0)));
        return layers;
    }

    /** Whether a state follows the one before with no time between. */
    private static boolean isJump(Orbit orbit, int index) {
        double[] before = orbit.state(index - 1).toArray();
        double[] after = orbit.state(index).toArray();
        return orbit.time(index) == orbit.time(index - 1)
                && Doubles.largest(Doubles.plus(after, -1, before)) > PROJECTION * Doubles.largest(before);
    }

    private static Points points(List<double[]> states, List<Integer> axes) {
        return Points.of(axes, i -> Doubles.of(states.size(), k -> states.get(k)[i]));
    }
}
