package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A linear system that may be singular or have more unknowns than equations, in the natural units of its unknowns. */
public final class LeastNorm {
    private final double[] units;
    private final double[] rowSizes;
    private final SingularValueDecomposition svd;

    /** Decomposes a matrix with one column for each unit and at most as many rows. */
    public LeastNorm(double[] matrix, double[] units) {
        int n = units.length;
        this.units = units;
        this.rowSizes = new double[matrix.length / n];
        double[][] square = new double[n][n];
        for (int i = 0; i < rowSizes.length; i++) {
            int offset = i * n;
            double[] row = Doubles.of(n, j -> matrix[offset + j] * units[j]);
            rowSizes[i] = Math.max(Doubles.largest(row), Double.MIN_NORMAL);
            square[i] = Doubles.times(1 / rowSizes[i], row);
        }
        this.svd = new SingularValueDecomposition(new Array2DRowRealMatrix(square, false));
    }

    /** {@return the shortest x that best solves A x = b, taking singular values below a cutoff as 0} */
    public double[] solve(double[] right, double cutoff) {
        double[] scaled = Doubles.of(units.length, i -> i < rowSizes.length ? right[i] / rowSizes[i] : 0);
        double[] values = svd.getSingularValues();
        double[] x = new double[units.length];
        for (int k = 0; k < values.length && values[k] > cutoff; k++) {
            x = Doubles.plus(x, Doubles.dot(svd.getU().getColumn(k), scaled) / values[k], direction(k));
        }
        return x;
    }

    /** {@return a basis of the null space, each vector one unit long, the most nearly null last} */
    public List<double[]> nullSpace(double cutoff) {
        double[] values = svd.getSingularValues();
        return IntStream.range(0, values.length)
                .filter(k -> values[k] <= cutoff)
                .mapToObj(this::direction)
                .toList();
    }

    private double[] direction(int k) {
        return Doubles.of(units.length, j -> svd.getV().getEntry(j, k) * units[j]);
    }
}
