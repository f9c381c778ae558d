package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.continuation.Region;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The part of a region in which a state does not repeat before a whole period. A doubled cycle's branch ends there at its
 * parent, which solves the same equations and would otherwise be followed as if it were the longer cycle.
 *
 * @param whole the region
 * @param turn the states of the cycle through a point
 * @param scale the typical size of each variable
 * @param leastSize the least {@linkplain #size size} of a cycle
 */
@SuppressWarnings("ArrayRecordComponent")
public record LeastPeriodRegion(Region whole, Function<double[], List<State>> turn, double[] scale, double leastSize)
        implements Region {
    /** States this close, relative to the scale, are the same. */
    private static final double SAME = 1e-6;

    LeastPeriodRegion(Region whole, Function<double[], List<State>> turn, double[] scale) {
        this(whole, turn, scale, 0);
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

    @Override
    public boolean contains(double[] point) {
        if (!whole.contains(point)) {
            return false;
        }
        List<State> cycle = turn.apply(point);
        return !(distanceFromShorter(cycle, scale) < SAME) && size(cycle, scale) >= leastSize;
    }

    @Override
    public double[] clamp(double[] point) {
        return whole.clamp(point);
    }

    @Override
    public double[] units(double[] point) {
        return whole.units(point);
    }
}
