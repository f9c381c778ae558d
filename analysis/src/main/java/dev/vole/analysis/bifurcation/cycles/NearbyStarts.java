package dev.vole.analysis.bifurcation.cycles;

import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Starts beside a sink or a cycle of a planar flow. They lie on lines through its states, and so have any totals that it conserves. */
final class NearbyStarts {
    /** The shares of the way from a sink to a far state. The larger are for a weak focus, which is left slowly. */
    private static final double[] BESIDE_SINK = {0.01, 0.1, 0.4};
    /** The share of a cycle's radius, which is enough to tell an orbit there from the cycle. */
    private static final double BESIDE_CYCLE = 0.08;

    private NearbyStarts() {}

    /** On the way to the farthest of some states. */
    static List<double[]> ofSink(State sink, List<double[]> others, double[] scale) {
        double[] centre = sink.toArray();
        double[] far =
                Collections.max(others, Comparator.comparingDouble(other -> Doubles.distance(other, centre, scale)));
        return along(centre, Doubles.plus(far, -1, centre), BESIDE_SINK);
    }

    /** One a little inside the cycle and one a little outside, where it is farthest from the axes. */
    static List<double[]> ofCycle(List<State> cycle, double[] scale) {
        List<double[]> states = cycle.stream().map(State::toArray).toList();
        double[] mean = states.stream()
                .reduce(new double[scale.length], (sum, state) -> Doubles.plus(sum, 1.0 / states.size(), state));
        double[] weights = Doubles.of(scale.length, i -> 1 / scale[i]);
        double[] top = Collections.max(states, Comparator.comparingDouble(state -> Doubles.dot(weights, state)));
        return along(top, Doubles.plus(top, -1, mean), -BESIDE_CYCLE, BESIDE_CYCLE);
    }

    private static List<double[]> along(double[] from, double[] direction, double... shares) {
        return DoubleStream.of(shares)
                .mapToObj(share -> Doubles.plus(from, share, direction))
                .toList();
    }
}
