package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** Solves {@code (A - shift I) x = b} for a real matrix and a complex shift, and by that finds eigenvectors. */
public final class Resolvent {
    /** The shift is this far from the eigenvalue, relative to the spectrum, so that the matrix is not singular. */
    private static final double OFFSET = 1e-11;
    /** Entries of a unit eigenvector below this are rounding errors in place of structural zeros. */
    private static final double ZERO = 1e-14;

    private static final int ITERATIONS = 4;

    private Resolvent() {}

    /** {@return the solution, unless the shift is an eigenvalue} */
    public static Optional<ComplexVector> solve(double[] matrix, Complex shift, ComplexVector right) {
        int n = right.re().length;
        double[] real = new double[4 * n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                real[i * 2 * n + j] = matrix[i * n + j] - (i == j ? shift.getReal() : 0);
                real[(n + i) * 2 * n + n + j] = real[i * 2 * n + j];
            }
            real[i * 2 * n + n + i] = shift.getImaginary();
            real[(n + i) * 2 * n + i] = -shift.getImaginary();
        }
        return Lu.of(real, 0, 2 * n)
                .map(lu -> lu.solve(Doubles.concat(right.re(), right.im())))
                .map(x -> new ComplexVector(Arrays.copyOf(x, n), Arrays.copyOfRange(x, n, 2 * n)));
    }

    /** {@return a unit eigenvector by inverse iteration, given the eigenvalue and the size of the spectrum} */
    public static ComplexVector eigenvector(double[] matrix, int n, Complex eigenvalue, double spectralRadius) {
        ComplexVector vector = ComplexVector.real(Doubles.of(n, i -> Math.sqrt(2.0 + i)));
        double offset = OFFSET * (spectralRadius > 0 ? spectralRadius : 1);
        for (int done = 0; done < ITERATIONS && Double.isFinite(offset); ) {
            Optional<ComplexVector> next = solve(matrix, eigenvalue.add(offset), vector);
            if (next.isPresent()) {
                vector = next.get().normalized();
                done++;
            } else {
                offset *= 16;
            }
        }
        return new ComplexVector(cleaned(vector.re()), cleaned(vector.im()));
    }

    /**
     * {@return the x with A x + s column = b and row x = 0, for a real matrix that lacks one rank} There is none if the borders
     * leave it singular.
     */
    public static Optional<double[]> bordered(double[] matrix, double[] column, double[] row, double[] right) {
        int n = right.length;
        double[] whole = Doubles.of((n + 1) * (n + 1), k -> {
            int i = k / (n + 1);
            int j = k % (n + 1);
            return i < n ? (j < n ? matrix[i * n + j] : column[i]) : j < n ? row[j] : 0;
        });
        return Lu.of(whole, 0, n + 1).map(lu -> Arrays.copyOf(lu.solve(Doubles.concat(right, 0)), n));
    }

    /** {@return the transpose of a square matrix} */
    public static double[] transpose(double[] matrix, int n) {
        return Doubles.of(n * n, i -> matrix[i % n * n + i / n]);
    }

    private static double[] cleaned(double[] entries) {
        return Doubles.of(entries.length, i -> Math.abs(entries[i]) < ZERO ? 0 : entries[i]);
    }
}
