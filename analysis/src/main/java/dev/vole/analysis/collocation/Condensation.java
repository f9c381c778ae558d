package dev.vole.analysis.collocation;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The collocation equations of one interval, linearised, with its stages eliminated.
 *
 * <p>With h the interval's share of the period, the stages solve Y_j = u + h sum_k a_jk f(Y_k), and the next interval
 * begins at u + h sum_k b_k f(Y_k). Changes of both are affine in those of u, the period's logarithm and the parameter.
 */
final class Condensation {
    private final int n;
    /** For each of those changes and then for the constant term, the changes of the stages. */
    private final double[][] stages;
    /** The same for the gap between this interval's end and the next one's beginning. */
    final double[][] gaps;

    /** The interval's share of the integral of the Jacobian's trace over a period. */
    final double divergence;

    private Condensation(int n, double[][] stages, double[][] gaps, double divergence) {
        this.n = n;
        this.stages = stages;
        this.gaps = gaps;
        this.divergence = divergence;
    }

    static Optional<Condensation> of(CycleField field, PeriodicOrbit orbit, int interval) {
        int n = field.dimension;
        int size = GaussLegendre.STAGES * n;
        double h = orbit.width(interval) * Math.exp(orbit.logPeriod());
        double[] left = orbit.node(interval, 0);
        double[][] local = new double[GaussLegendre.STAGES][];
        Arrays.setAll(local, k -> field.at(orbit.node(interval, k + 1), orbit.value()));
        double[] matrix = new double[size * size];
        double[][] rights = new double[n + 3][size];
        for (int row = 0; row < size; row++) {
            int stage = row / n;
            int i = row % n;
            matrix[row * size + row] = 1;
            rights[i][row] = 1;
            for (int k = 0; k < GaussLegendre.STAGES; k++) {
                double weight = h * GaussLegendre.MATRIX[stage * GaussLegendre.STAGES + k];
                for (int j = 0; j < n; j++) {
                    matrix[row * size + k * n + j] -= weight * local[k][2 * n + i * n + j];
                }
                rights[n][row] += weight * local[k][i];
                rights[n + 1][row] += weight * local[k][n + i];
            }
            rights[n + 2][row] =
                    left[i] + rights[n][row] - orbit.entries[(interval * GaussLegendre.NODES + 1) * n + row];
        }
        return Lu.of(matrix, 0, size).map(lu -> {
            double[][] stages = Arrays.stream(rights).map(lu::solve).toArray(double[][]::new);
            double divergence = h
                    * IntStream.range(0, size)
                            .mapToDouble(k -> GaussLegendre.WEIGHTS[k / n] * local[k / n][2 * n + k % n * (n + 1)])
                            .sum();
            return new Condensation(
                    n, stages, gaps(stages, local, h, Doubles.plus(left, -1, orbit.node(interval + 1, 0))), divergence);
        });
    }

    private static double[][] gaps(double[][] stages, double[][] local, double h, double[] jump) {
        int n = jump.length;
        double[][] gaps = new double[n + 3][n];
        for (int column = 0; column < n + 3; column++) {
            for (int i = 0; i < n; i++) {
                double sum = 0;
                for (int k = 0; k < GaussLegendre.STAGES; k++) {
                    double change = column < n ? 0 : local[k][column == n + 1 ? n + i : i];
                    for (int j = 0; j < n; j++) {
                        change += local[k][2 * n + i * n + j] * stages[column][k * n + j];
                    }
                    sum += GaussLegendre.WEIGHTS[k] * change;
                }
                gaps[column][i] = h * sum + (column == i ? 1 : column == n + 2 ? jump[i] : 0);
            }
        }
        return gaps;
    }

    /** The changes of the stages, given those of the left end, the period's logarithm, the parameter and the constant. */
    double[] stageChanges(double[] changes) {
        double[] sum = new double[GaussLegendre.STAGES * n];
        for (int column = 0; column < changes.length; column++) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += changes[column] * stages[column][k];
            }
        }
        return sum;
    }
}
