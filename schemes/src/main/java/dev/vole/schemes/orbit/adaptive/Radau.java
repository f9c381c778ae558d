package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import dev.vole.schemes.orbit.Ending;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Steps an {@link Integration} by collocation at five Radau points, which has order 9 and damps every fast mode (Hairer and Wanner
 * 1996). The unknowns are the increments z at the nodes; their polynomial is the dense output.
 */
final class Radau {
    private static final double[] NODES = {
        0, 0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1
    };
    private static final int STAGES = NODES.length - 1;

    /** The polynomial's defect is measured at the start, and where it is far from any node. */
    private static final double[] PROBES = {0, 0.43};

    /** The real eigenvalue of the method's matrix, which turns a defect into an error. */
    private static final double GAMMA = 0.159;

    private static final int NEWTON_STEPS = 10;

    /** Newton's method has converged when its correction is this share of the tolerance. */
    private static final double CONVERGED = 0.03;

    private static final double LARGEST_CHANGE = 5;

    /** The next step aims this far below the length that would just pass, so that few are rejected. */
    private static final double SAFETY = 0.9;

    private final Integration integration;
    private final int n;
    private double step;

    Radau(Integration integration) {
        this.integration = integration;
        this.n = integration.coordinates.dimension();
        this.step = integration.lastStep();
    }

    /** Tries one step, and chooses the length of the next try; an ending if the integration is over. */
    Optional<Ending> advance() {
        double time = integration.time();
        double[] start = integration.point();
        double longest = Math.min(Math.abs(step), Math.abs(integration.longestStep()));
        double to = longest >= Math.abs(integration.duration - time)
                ? integration.duration
                : time + Math.copySign(longest, step);
        double h = to - time;
        double[] jacobian = integration.coordinates.jacobian(time, start);
        Optional<double[]> solved = increments(h, jacobian);
        double error = solved.map(z -> error(z, h, jacobian)).orElse(Double.POSITIVE_INFINITY);
        double change = SAFETY * Math.pow(error, -1.0 / (STAGES + 1));
        step = h * (change > 1 / LARGEST_CHANGE ? Math.min(change, LARGEST_CHANGE) : 1 / LARGEST_CHANGE);
        if (!(error <= 1)) {
            return Optional.empty();
        }
        DoubleFunction<double[]> dense =
                t -> Doubles.plus(start, 1, combine(solved.orElseThrow(), (t - time) / h, Radau::basis));
        return integration.accept(to, dense.apply(to), dense);
    }

    /** The length of the next try. */
    double step() {
        return Math.abs(step);
    }

    /** Solves u'(c) = f(u(c)) at each node c by Newton's method with a fixed Jacobian. */
    private Optional<double[]> increments(double h, double[] jacobian) {
        int size = STAGES * n;
        double[] slopes = Doubles.of(STAGES * STAGES, k -> slope(k % STAGES + 1, NODES[k / STAGES + 1]));
        Optional<Lu> matrix = Lu.of(
                Doubles.of(size * size, k -> {
                    int row = k / size;
                    int column = k % size;
                    return (row % n == column % n ? slopes[row / n * STAGES + column / n] : 0)
                            - (row / n == column / n ? h * jacobian[row % n * n + column % n] : 0);
                }),
                0,
                size);
        double[] z = new double[size];
        for (int iteration = 0; matrix.isPresent() && iteration < NEWTON_STEPS; iteration++) {
            double[] defects = new double[size];
            for (int stage = 0; stage < STAGES; stage++) {
                System.arraycopy(defect(z, h, NODES[stage + 1]), 0, defects, stage * n, n);
            }
            double[] correction = matrix.get().solve(defects);
            z = Doubles.plus(z, 1, correction);
            if (scaled(correction) < CONVERGED) {
                return Optional.of(z);
            }
        }
        return Optional.empty();
    }

    /** h (f(u) - u') at a share of the step. */
    private double[] defect(double[] z, double h, double share) {
        double[] rates = new double[n];
        integration.coordinates.rates(
                integration.time() + share * h,
                Doubles.plus(integration.point(), 1, combine(z, share, Radau::basis)),
                rates);
        return Doubles.plus(Doubles.times(h, rates), -1, combine(z, share, Radau::slope));
    }

    /** The error as a share of the tolerance: (I - gamma h J)^-1 gamma times the defect. */
    private double error(double[] z, double h, double[] jacobian) {
        return Lu.of(Doubles.of(n * n, k -> (k % (n + 1) == 0 ? 1 : 0) - GAMMA * h * jacobian[k]), 0, n)
                .map(filter -> GAMMA
                        * Arrays.stream(PROBES)
                                .map(share -> scaled(filter.solve(defect(z, h, share))))
                                .max()
                                .orElseThrow())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double scaled(double[] changes) {
        return Doubles.largest(Doubles.of(changes.length, k -> changes[k] / integration.tolerance(k % n)));
    }

    private interface Weight {
        double of(int node, double share);
    }

    private double[] combine(double[] z, double share, Weight weight) {
        double[] sum = new double[n];
        for (int stage = 0; stage < STAGES; stage++) {
            double factor = weight.of(stage + 1, share);
            for (int i = 0; i < n; i++) {
                sum[i] += factor * z[stage * n + i];
            }
        }
        return sum;
    }

    /** The Lagrange polynomial that is 1 at one node. */
    private static double basis(int node, double share) {
        return product(node, node, share);
    }

    private static double slope(int node, double share) {
        double sum = 0;
        for (int k = 0; k < NODES.length; k++) {
            sum += k == node ? 0 : product(node, k, share) / (NODES[node] - NODES[k]);
        }
        return sum;
    }

    private static double product(int node, int omitted, double share) {
        double product = 1;
        for (int k = 0; k < NODES.length; k++) {
            product *= k == node || k == omitted ? 1 : (share - NODES[k]) / (NODES[node] - NODES[k]);
        }
        return product;
    }
}
