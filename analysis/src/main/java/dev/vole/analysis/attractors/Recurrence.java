package dev.vole.analysis.attractors;

import dev.vole.model.support.Doubles;

/** How close the orbit of a map comes back to its first state, and how long its steps are, relative to a scale. */
final class Recurrence implements DiscreteTrends.Observer {
    /** An orbit moves like a flow's if no step is longer than this share of its size. */
    private static final double FLOWING = 0.25;

    /** The logarithm by which a tangent may grow on an invariant curve, besides what its speed explains. */
    static final double BOUNDED_GROWTH = 6;

    /** The best lag among those that a chart counts as periods, and the gap at it. */
    int lag;

    double gap = Double.POSITIVE_INFINITY;

    /** The gap at the best lag of all. */
    double leastGap = Double.POSITIVE_INFINITY;

    private final double[] first;
    private final double[] previous;
    private final double[] weights;
    private double shortest = Double.POSITIVE_INFINITY;
    private double longest;

    Recurrence(double[] first, double[] scale) {
        this.first = first;
        this.previous = first.clone();
        this.weights = Doubles.of(scale.length, i -> 1 / scale[i]);
    }

    @Override
    public boolean isEnough(long step, double[] state) {
        double distance = 0;
        double stride = 0;
        for (int i = 0; i < state.length; i++) {
            distance += Math.abs(state[i] - first[i]) * weights[i];
            stride += Math.abs(state[i] - previous[i]) * weights[i];
            previous[i] = state[i];
        }
        if (step <= Chart.MAX_PERIOD && distance < gap) {
            gap = distance;
            lag = (int) step;
        }
        leastGap = distance < leastGap ? distance : leastGap;
        shortest = stride < shortest ? stride : shortest;
        longest = stride > longest ? stride : longest;
        return true;
    }

    /** Whether a tangent's growth may be no more than the orbit's gain in speed, as when it breaks out of a trough. */
    boolean explains(double growth, double size) {
        return longest <= FLOWING * size && growth <= BOUNDED_GROWTH + Math.log(longest / shortest);
    }
}
