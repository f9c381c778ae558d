package dev.vole.analysis.roots;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Damped Newton iteration for equations whose values are computed, as by following an orbit. Each value is costly and has
 * the error of an integration, and far from the usual states an orbit may take very long. So steps stay within a box and
 * within a few times the size of the point.
 */
final class Shooting {
    /** From 0, a population needs a few iterations for each order of magnitude. */
    private static final int MAX_ITERATIONS = 50;

    private static final int MAX_HALVINGS = 6;

    /** The last correction is still applied, so the error left is that of the values. */
    private static final double TOLERANCE = 1e-10;

    /** Corrections that stop shrinking below this are the error of the values, magnified near a multiple root. */
    private static final double NOISE = 1e-8;

    /** Singular values of the scaled Jacobian below this are the error of its entries. */
    private static final double SINGULAR = 1e-9;

    /** No step is longer than this many times the largest coordinate. */
    private static final double LONGEST_STEP = 4;

    private Shooting() {}

    /** A root found from a start. Unless it is to be regular it is the nearest, where the roots may form a continuum. */
    static Optional<double[]> solve(Equations equations, double[] start, Interval[] box, boolean regular) {
        int count = equations.count();
        double[] point = start;
        double[] linear = equations.linearize(point);
        for (int iteration = 0; iteration < MAX_ITERATIONS && Doubles.isFinite(linear); iteration++) {
            // A root at the origin has no size of its own.
            double[] units = Boxes.units(Doubles.largest(point) > NOISE * Doubles.largest(start) ? point : start);
            UnaryOperator<double[]> solver = Newton.solver(linear, count, units, regular, SINGULAR);
            double[] step = solver.apply(linear);
            double size = Newton.length(step, units);
            Optional<double[]> root =
                    size <= TOLERANCE ? root(equations, moved(point, 1, step, box), units) : Optional.empty();
            if (root.isPresent()) {
                return root;
            }
            double share = Math.min(1, LONGEST_STEP * Doubles.largest(units) / Doubles.largest(step));
            for (int halvings = 0; ; halvings++) {
                double[] trial = moved(point, Math.scalb(share, -halvings), step, box);
                linear = equations.linearize(trial);
                if (Doubles.isFinite(linear) && Newton.length(solver.apply(linear), units) < size) {
                    point = trial;
                    break;
                }
                if (size <= NOISE || halvings == MAX_HALVINGS || Arrays.equals(trial, point)) {
                    return size <= NOISE ? root(equations, point, units) : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static double[] moved(double[] point, double share, double[] step, Interval[] box) {
        return Doubles.of(point.length, i -> box[i].clamp(point[i] - share * step[i]));
    }

    /** A step is also short in a tiny coordinate that is still far off. Exact zeros are tried first. */
    private static Optional<double[]> root(Equations equations, double[] point, double[] units) {
        return Stream.of(Newton.withZeros(point, TOLERANCE * Doubles.largest(units)), point)
                .filter(equations::vanishAt)
                .findFirst();
    }
}
