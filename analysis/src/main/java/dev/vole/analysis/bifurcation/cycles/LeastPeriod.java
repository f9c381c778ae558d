package dev.vole.analysis.bifurcation.cycles;

import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells whether a state repeats before a whole period. A doubled cycle's branch must end there, at its parent, which solves
 * the same equations and would otherwise be followed as if it were the longer cycle.
 */
public final class LeastPeriod {
    /** States this close, relative to the scale, are the same. */
    private static final double SAME = 1e-6;

    private LeastPeriod() {}

    /** {@return whether a cycle does not repeat sooner, and has at least a given {@linkplain #size size}} */
    public static boolean isKept(List<State> cycle, double[] scale, double leastSize) {
        return !(distanceFromShorter(cycle, scale) < SAME) && size(cycle, scale) >= leastSize;
    }

    /** {@return the longest step of a cycle, relative to a scale} */
    public static double size(List<State> cycle, double[] scale) {
        return IntStream.range(0, cycle.size())
                .mapToDouble(k -> Doubles.distance(
                        cycle.get(k).toArray(),
                        cycle.get((k + 1) % cycle.size()).toArray(),
                        scale))
                .max()
                .orElseThrow();
    }

    /** {@return how far a cycle's states are from repeating sooner, relative to a scale} */
    public static double distanceFromShorter(List<State> cycle, double[] scale) {
        List<double[]> states = cycle.stream().map(State::toArray).toList();
        int period = states.size();
        return IntStream.range(1, period)
                .filter(lag -> period % lag == 0)
                .mapToDouble(lag -> IntStream.range(lag, period)
                        .mapToDouble(k -> Doubles.distance(states.get(k), states.get(k - lag), scale))
                        .max()
                        .orElseThrow())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
