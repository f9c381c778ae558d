package dev.vole.analysis.continuation;

import dev.vole.analysis.roots.Equations;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.Optional;

/** Newton's method on a curve's equations and one linear condition. Lengths are in a region's units. */
final class Corrector {
    /** The last correction is still applied, so the error left is about the square of this. */
    private static final double TOLERANCE = 1e-8;
    /** Corrections that stop shrinking below this are rounding error, near a point where branches cross. */
    private static final double NOISE = 1e-6;

    private static final int MAX_ITERATIONS = 10;

    private Corrector() {}

    /** The point of the curve on the hyperplane through a guess and across a direction. */
    static Optional<double[]> correct(Equations equations, double[] guess, double[] direction, double[] units) {
        double[] point = guess;
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] linear = equations.linearize(point);
            Optional<Lu> matrix = bordered(linear, direction, units);
            if (matrix.isEmpty()) {
                break;
            }
            double[] step = matrix.get().solve(Doubles.concat(Arrays.copyOf(linear, equations.count()), 0));
            double size = Doubles.norm(step);
            if (!(size < last)) {
                return last < NOISE ? Optional.of(point) : Optional.empty();
            }
            point = Doubles.plus(point, -1, Doubles.of(units.length, i -> step[i] * units[i]));
            if (size <= TOLERANCE) {
                return Optional.of(point);
            }
            last = size;
        }
        return Optional.empty();
    }

    /** The Jacobian with a direction as its last row, both in units. */
    static Optional<Lu> bordered(double[] linear, double[] direction, double[] units) {
        int n = units.length;
        int last = n * (n - 1);
        return Lu.of(
                Doubles.of(n * n, i -> i < last ? linear[n - 1 + i] * units[i % n] : direction[i % n] / units[i % n]),
                0,
                n);
    }

    static double dot(double[] first, double[] second, double[] units) {
        double sum = 0;
        for (int i = 0; i < units.length; i++) {
            sum += first[i] / units[i] * second[i] / units[i];
        }
        return sum;
    }

    static double length(double[] vector, double[] units) {
        return Math.sqrt(dot(vector, vector, units));
    }
}
