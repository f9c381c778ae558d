package dev.vole.schemes.orbit.batch;

import dev.vole.model.kernel.BlockKernel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A base plus fixed multiples of some columns: the arithmetic of a Runge-Kutta stage. Its loops are the same for every
 * model, so HotSpot compiles them once. Terms are added from the left in all of them, and so agree to the last bit.
 */
final class WeightedSum {
    /** With a fifth term the body of a loop is at the limit of what HotSpot vectorises. */
    private static final int TERMS_PER_LOOP = 4;

    private final double[] sum;
    private final double[] base;
    private final double[] weights;
    private final double[][] terms;

    /** The sum of the base and each column times its weight. Columns beyond the weights count for nothing. */
    WeightedSum(double[] sum, double[] base, double[] weights, double[][] columns) {
        int[] used =
                IntStream.range(0, weights.length).filter(k -> weights[k] != 0).toArray();
        this.sum = sum;
        this.base = base;
        this.weights = Arrays.stream(used).mapToDouble(k -> weights[k]).toArray();
        this.terms = Arrays.stream(used).mapToObj(k -> columns[k]).toArray(double[][]::new);
    }

    /** Computes each of some sums in the first lanes. */
    static void run(WeightedSum[] sums, int lanes) {
        for (WeightedSum sum : sums) {
            if (lanes < BlockKernel.WIDE) {
                sum.laneByLane(lanes);
            } else {
                sum.termByTerm(lanes);
            }
        }
    }

    private void laneByLane(int lanes) {
        for (int lane = lanes - 1; lane >= 0; lane--) {
            double value = base[lane];
            for (int k = 0; k < terms.length; k++) {
                value += weights[k] * terms[k][lane];
            }
            sum[lane] = value;
        }
    }

    private void termByTerm(int lanes) {
        double[] w = weights;
        double[][] x = terms;
        for (int k = 0; k < w.length; k += TERMS_PER_LOOP) {
            double[] from = k == 0 ? base : sum;
            switch (w.length - k) {
                case 1 -> add(sum, from, w[k], x[k], lanes);
                case 2 -> add(sum, from, w[k], x[k], w[k + 1], x[k + 1], lanes);
                case 3 -> add(sum, from, w[k], x[k], w[k + 1], x[k + 1], w[k + 2], x[k + 2], lanes);
                default ->
                    add(sum, from, w[k], x[k], w[k + 1], x[k + 1], w[k + 2], x[k + 2], w[k + 3], x[k + 3], lanes);
            }
        }
    }

    private static void add(double[] sum, double[] base, double a, double[] p, int lanes) {
        for (int i = 0; i < lanes; i++) {
            sum[i] = base[i] + a * p[i];
        }
    }

    private static void add(double[] sum, double[] base, double a, double[] p, double b, double[] q, int lanes) {
        for (int i = 0; i < lanes; i++) {
            sum[i] = base[i] + a * p[i] + b * q[i];
        }
    }

    private static void add(
            double[] sum, double[] base, double a, double[] p, double b, double[] q, double c, double[] r, int lanes) {
        for (int i = 0; i < lanes; i++) {
            sum[i] = base[i] + a * p[i] + b * q[i] + c * r[i];
        }
    }

    private static void add(
            double[] sum,
            double[] base,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            int lanes) {
        for (int i = 0; i < lanes; i++) {
            sum[i] = base[i] + a * p[i] + b * q[i] + c * r[i] + d * s[i];
        }
    }
}
