package dev.vole.model.kernel;

import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.ImplicitFunction;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.Optional;

/** Evaluates an implicit function by damped Newton steps from zero. */
final class ImplicitSolver implements VectorSolver {
    /** The last correction is still applied, so the error left is about the square of this. */
    private static final double TOLERANCE = 1e-9;
    /** An unknown that is zero is judged beside this share of the largest one. */
    private static final double FLOOR = 1e-6;

    private static final int MAX_ITERATIONS = 100;

    /** If thirty halvings bring no descent, Newton's method is at a fold and no root is near. */
    private static final double LEAST_DAMPING = 1e-9;

    private final int n;
    private final int argumentCount;
    /** Residuals, scales, then the Jacobian, from unknowns and arguments. */
    private final Kernel kernel;

    ImplicitSolver(ImplicitFunction function) {
        this.n = function.unknowns().size();
        this.argumentCount = function.arguments().size();
        this.kernel = Kernel.of(
                Graph.concat(
                        Graph.concat(function.residuals(), function.scales()),
                        Derivatives.jacobian(function.residuals(), function.unknowns())),
                Graph.concat(function.unknowns(), function.arguments()));
    }

    @Override
    public void solve(double[] work, int offset) {
        VectorSolver.write(root(Arrays.copyOfRange(work, offset, offset + argumentCount)), work, offset, n);
    }

    private Optional<double[]> root(double[] arguments) {
        double[] point = new double[n];
        double[] values = kernel.evaluate(Doubles.concat(point, arguments));
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Optional<Lu> jacobian = Lu.of(values, 2 * n, n);
            if (jacobian.isEmpty()) {
                break;
            }
            double[] correction = jacobian.get().solve(values);
            double[] weights = weights(point, correction, values);
            double size = size(correction, weights);
            if (size <= TOLERANCE) {
                return Optional.of(Doubles.plus(point, -1, correction));
            }
            // Halve the step until the next correction would be smaller (Deuflhard 2004).
            double damping = 2;
            double[] trial;
            do {
                damping /= 2;
                if (damping < LEAST_DAMPING) {
                    return Optional.empty();
                }
                trial = Doubles.plus(point, -damping, correction);
                values = kernel.evaluate(Doubles.concat(trial, arguments));
            } while (!(size(jacobian.get().solve(values), weights) < size));
            point = trial;
        }
        return Optional.empty();
    }

    private double[] weights(double[] point, double[] correction, double[] values) {
        double[] sizes = Doubles.of(n, i -> Math.abs(point[i]) + Math.abs(correction[i]) + Math.abs(values[n + i]));
        double floor = FLOOR * Doubles.largest(sizes) + Double.MIN_NORMAL;
        return Doubles.of(n, i -> sizes[i] + floor);
    }

    private double size(double[] correction, double[] weights) {
        return Doubles.norm(Doubles.of(n, i -> correction[i] / weights[i]));
    }
}
