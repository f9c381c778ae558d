package dev.vole.analysis.faces;

import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Starts for Newton's method on one face of a map that is computed, and whose roots no intervals can close in on. */
final class ShootingStarts {
    /** Enough steps to come near an attractor, or to go round one. */
    private static final int STEPS = 40;

    /** The powers of ten by which a start may differ from the sizes that the orbit has shown. */
    private static final Interval DECADES = new Interval(-3, 2);

    private ShootingStarts() {}

    /**
     * The end and the mean of the orbit from the start on that face, and then states of which half are spread evenly around
     * that orbit and half by orders of magnitude. Each holds the free variables.
     */
    static List<double[]> of(Face face, DynamicalSystem system, int count) {
        double[] start = face.restrict(system.start().toArray());
        Orbit orbit = Stepper.of(system).withStart(face.expand(start)).trace(STEPS);
        List<double[]> states = IntStream.range(0, orbit.size())
                .mapToObj(k -> face.restrict(orbit.state(k).toArray()))
                .toList();
        int n = start.length;
        double[] mean = Doubles.of(
                n,
                i -> states.stream()
                        .skip(states.size() / 2)
                        .mapToDouble(state -> state[i])
                        .average()
                        .orElseThrow());
        double[] sizes = Doubles.of(
                n,
                i -> (orbit.ending().isCompleted() ? states : List.of(start))
                        .stream()
                                .mapToDouble(state -> Math.abs(state[i]))
                                .filter(size -> size > 0)
                                .max()
                                .orElse(1));
        Interval[] box = face.box(system);
        List<double[]> starts = new ArrayList<>(List.of(states.get(states.size() - 1), mean));
        for (double[] unit : StateSpace.sample(Collections.nCopies(n, new Interval(0, 1)), count)) {
            boolean even = starts.size() % 2 == 0;
            starts.add(
                    Doubles.of(n, i -> even ? evenly(box[i], sizes[i], unit[i]) : widely(box[i], sizes[i], unit[i])));
        }
        return starts;
    }

    private static double evenly(Interval side, double size, double share) {
        return Interval.point(side.clamp(0)).widen(2 * size).intersect(side).at(share);
    }

    /** On either side of 0 if the domain has both. One beyond its edge falls back within. */
    private static double widely(Interval side, double size, double share) {
        double signed = side.lower() >= 0 ? share : side.upper() <= 0 ? -share : 2 * share - 1;
        double value = Math.copySign(size * Math.pow(10, DECADES.at(Math.abs(signed))), signed);
        return side.contains(value) ? value : evenly(side, size, share);
    }
}
