package dev.vole.analysis.epidemics;

import dev.vole.analysis.linear.Resolvent;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import org.apache.commons.math3.complex.Complex;

/**
 * The largest R with F u = R V u and w F = R w V.
 *
 * @param value R
 * @param simple whether it is positive and no other eigenvalue equals it, so that it has derivatives
 * @param right u, whose largest entry is 1
 * @param left w, whose largest entry is 1
 * @param matrix F V⁻¹, by rows
 */
@SuppressWarnings("ArrayRecordComponent")
record PerronRoot(double value, boolean simple, double[] right, double[] left, double[] matrix) {
    /** Eigenvalues this close, relatively, are one double eigenvalue. */
    private static final double DOUBLE = 1e-8;

    static PerronRoot of(double[] f, double[] v, int n) {
        double[] inverse = Lu.of(v, 0, n).orElseThrow().inverse();
        double[] matrix = Doubles.product(f, inverse, n);
        double radius = radius(matrix);
        long equal = Spectrum.of(matrix, 0).eigenvalues().stream()
                .filter(other -> Math.hypot(other.re() - radius, other.im()) <= DOUBLE * radius)
                .count();
        return new PerronRoot(
                radius,
                radius > 0 && equal == 1,
                vector(Doubles.product(inverse, f, n), n, radius),
                vector(Resolvent.transpose(matrix, n), n, radius),
                matrix);
    }

    static double radius(double[] matrix) {
        return Spectrum.of(matrix, 0).fastestRate();
    }

    private static double[] vector(double[] matrix, int n, double radius) {
        double[] vector =
                Resolvent.eigenvector(matrix, n, new Complex(radius), radius).re();
        return Doubles.of(n, i -> Math.abs(vector[i]) / Doubles.largest(vector));
    }

    /** The product w M u. */
    double between(double[] entries) {
        return Doubles.dot(left, Doubles.product(entries, right, right.length));
    }
}
