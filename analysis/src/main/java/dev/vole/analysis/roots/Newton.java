package dev.vole.analysis.roots;

import dev.vole.analysis.linear.LeastNorm;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Damped Newton iteration, which falls back on shortest steps where the Jacobian is singular or not square. */
public final class Newton {
    /** Enough for the slow convergence to a triple root. */
    private static final int MAX_ITERATIONS = 120;

    private static final int MAX_HALVINGS = 12;

    /** Singular values of the scaled Jacobian below this are rounding error, and no step is taken along them. */
    private static final double SINGULAR = 1e-11;
    /** A step this small, relative to the point, changes nothing. */
    private static final double ROUNDING = 1e-15;
    /** Equations that hide an inner iteration cannot be bounded, and are judged by a last step below this. */
    private static final double CONVERGED = 1e-11;

    private Newton() {}

    /** {@return a root found from a start, if the iteration reaches one} */
    public static Optional<double[]> solve(Equations equations, double[] start) {
        return iterate(equations, start, equations.isSquare());
    }

    /** The root nearest to a start, where the roots may form a continuum. */
    static Optional<double[]> project(Equations equations, double[] start) {
        return iterate(equations, start, false);
    }

    private static Optional<double[]> iterate(Equations equations, double[] start, boolean regular) {
        int count = equations.count();
        double[] point = start;
        double size = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS && size > ROUNDING; iteration++) {
            double[] linear = equations.linearize(point);
            if (!Doubles.isFinite(linear)) {
                break;
            }
            double[] units = Boxes.units(point);
            UnaryOperator<double[]> solver = solver(linear, count, units, regular, SINGULAR);
            double[] step = solver.apply(linear);
            size = length(step, units);
            Optional<double[]> next = damped(equations, point, step, values -> length(solver.apply(values), units));
            if (next.isEmpty()) {
                break;
            }
            point = next.get();
        }
        if (!equations.isExplicit()) {
            return size <= CONVERGED ? Optional.of(point) : Optional.empty();
        }
        return Stream.of(point, withZeros(point, CONVERGED * (Doubles.largest(point) + Doubles.largest(start))))
                .filter(equations::vanishAt)
                .findFirst();
    }

    /** From values to the step that cancels them: by elimination if that is wanted and works, and else the shortest. */
    static UnaryOperator<double[]> solver(double[] linear, int count, double[] units, boolean regular, double cutoff) {
        Optional<Lu> lu = regular ? Lu.of(linear, count, count) : Optional.empty();
        if (lu.isPresent()) {
            return lu.get()::solve;
        }
        LeastNorm system = new LeastNorm(Arrays.copyOfRange(linear, count, linear.length), units);
        return values -> system.solve(values, cutoff);
    }

    /** Halves the step until the correction after it would be smaller (Deuflhard 2004). */
    private static Optional<double[]> damped(
            Equations equations, double[] point, double[] step, ToDoubleFunction<double[]> correction) {
        double before = correction.applyAsDouble(equations.linearize(point));
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            double[] trial = Doubles.plus(point, -Math.scalb(1.0, -halvings), step);
            if (correction.applyAsDouble(equations.linearize(trial)) < before) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    /** The point with its coordinates below a size set to 0. */
    static double[] withZeros(double[] point, double size) {
        return Doubles.of(point.length, i -> Math.abs(point[i]) <= size ? 0 : point[i]);
    }

    static double length(double[] step, double[] units) {
        return Doubles.norm(Doubles.of(step.length, i -> step[i] / units[i]));
    }
}
