package dev.vole.schemes.stepper;

import dev.vole.model.support.Doubles;
import java.util.Arrays;

/** A block of orbits with tangent vectors, and the logarithm of each vector's growth (Benettin et al. 1980). */
public final class TangentLanes {
    /** Few enough steps that a product of stretches can neither overflow nor underflow. */
    private static final int BATCH = 16;

    private final LaneRule rule;
    private final Lanes lanes;
    private final double[] frame;
    private final double[] growth;

    /** Makes room for some orbits of a rule with tangents. */
    public TangentLanes(LaneRule rule, int capacity) {
        this.rule = rule;
        this.lanes = new Lanes(rule, capacity);
        this.frame = Doubles.concat(
                TangentFrame.generic(rule.dimension, rule.tangents),
                Doubles.of(rule.tangents > 1 ? rule.tangents : 0, k -> 1));
        this.growth = new double[capacity * rule.tangents];
    }

    /** Starts the next orbit, from a state or from what {@link Lanes#carried} gave. */
    public void add(double[] state, double... laneParameters) {
        lanes.add(Doubles.concat(Arrays.copyOf(state, rule.carried), frame), laneParameters);
    }

    /** {@return the orbits themselves} */
    public Lanes lanes() {
        return lanes;
    }

    /** {@return the logarithm of one vector's growth in the last {@link #advance}} */
    public double growth(int orbit, int vector) {
        return growth[orbit * rule.tangents + vector];
    }

    /** Steps every running orbit, and measures the growth over those steps. */
    public void advance(long count) {
        Arrays.fill(growth, 0);
        for (long left = count; left > 0 && lanes.size() > 0; left -= BATCH) {
            int batch = (int) Math.min(left, BATCH);
            lanes.advance(batch);
            for (int vector = 0; vector < rule.tangents; vector++) {
                collect(vector, Math.pow(LaneRule.LEAST_STRETCH, rule.tangents > 1 ? batch : batch / 2.0));
            }
        }
    }

    /** Takes the growth out of one vector of every lane. A vector that has collapsed starts afresh. */
    private void collect(int vector, double floor) {
        int n = rule.dimension;
        double[][] entries = new double[n][];
        Arrays.setAll(entries, i -> lanes.column(rule.carried + vector * n + i));
        for (int lane = 0; lane < lanes.size(); lane++) {
            double square = 0;
            for (int i = 0; i < n; i++) {
                square += entries[i][lane] * entries[i][lane];
            }
            double length = Math.sqrt(square);
            double shrink = 1 / length;
            boolean usable = length > floor && length < Double.POSITIVE_INFINITY;
            for (int i = 0; i < n; i++) {
                entries[i][lane] = usable ? entries[i][lane] * shrink : frame[vector * n + i];
            }
            double stretch = length;
            if (rule.tangents > 1) {
                double[] products = lanes.column(rule.width - rule.tangents + vector);
                stretch = products[lane];
                products[lane] = 1;
            }
            growth[lanes.orbit(lane) * rule.tangents + vector] += Math.log(Math.max(stretch, floor));
        }
    }
}
