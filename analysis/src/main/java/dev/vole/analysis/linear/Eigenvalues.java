package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Stages;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Eigenvalues of a real matrix whose entries may differ by many orders of magnitude. */
public final class Eigenvalues {
    private static final int BALANCING_SWEEPS = 8;

    /** The operations of the QR iteration, with the vectors that the library always computes, over the cube of the order. */
    private static final int QR_COST = 25;

    private Eigenvalues() {}

    /**
     * {@return the index sets of the irreducible diagonal blocks} Each eigenvalue belongs to one block and depends on
     * nothing outside it, so the invasion rates at a boundary equilibrium come out exact.
     */
    public static List<int[]> blocks(double[] matrix, int n) {
        boolean[] reaches = new boolean[n * n];
        for (int i = 0; i < n * n; i++) {
            reaches[i] = matrix[i] != 0 || i % (n + 1) == 0;
        }
        for (int via = 0; via < n; via++) {
            for (int i = 0; i < n * n; i++) {
                reaches[i] |= reaches[i / n * n + via] && reaches[via * n + i % n];
            }
        }
        List<int[]> blocks = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            int row = i;
            int[] block = IntStream.range(0, n)
                    .filter(j -> reaches[row * n + j] && reaches[j * n + row])
                    .toArray();
            if (block[0] == i) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** {@return the eigenvalues of one diagonal block} */
    public static List<Complex> ofBlock(double[] matrix, int n, int[] block) {
        int m = block.length;
        double[][] a = new double[m][];
        Arrays.setAll(a, i -> Doubles.of(m, j -> matrix[block[i] * n + block[j]]));
        if (m == 1) {
            return List.of(new Complex(a[0][0]));
        }
        Work.spend(QR_COST * (long) m * m * (m + 10));
        balance(a);
        // The library's thresholds are absolute, so it gets a matrix of size 1.
        double size = Math.scalb(1.0, Math.getExponent(Doubles.largest(Doubles.of(m, i -> Doubles.largest(a[i])))));
        Arrays.setAll(a, i -> Doubles.times(1 / size, a[i]));
        return (m == 2 ? ofTwo(a) : byQr(a))
                .stream().map(value -> value.multiply(size)).toList();
    }

    private static List<Complex> ofTwo(double[][] a) {
        double mean = (a[0][0] + a[1][1]) / 2;
        double gap = (a[0][0] - a[1][1]) / 2;
        double discriminant = gap * gap + a[0][1] * a[1][0];
        double root = Math.sqrt(Math.abs(discriminant));
        if (discriminant < 0) {
            return List.of(new Complex(mean, root), new Complex(mean, -root));
        }
        double larger = mean + Math.copySign(root, mean);
        double determinant = a[0][0] * a[1][1] - a[0][1] * a[1][0];
        return List.of(
                new Complex(larger),
                new Complex(larger * larger > Math.abs(determinant) ? determinant / larger : 2 * mean - larger));
    }

    private static List<Complex> byQr(double[][] a) {
        RealMatrix matrix = new Array2DRowRealMatrix(a, false);
        EigenDecomposition decomposition;
        try {
            decomposition = new EigenDecomposition(matrix);
        } catch (MathIllegalStateException e) {
            // The shifts of the QR iteration can cycle; the transpose has the same eigenvalues and takes another path.
            Stages.recovered("The QR iteration was repeated on the transpose", e);
            decomposition = new EigenDecomposition(matrix.transpose());
        }
        double[] re = decomposition.getRealEigenvalues();
        double[] im = decomposition.getImagEigenvalues();
        return IntStream.range(0, a.length)
                .mapToObj(i -> new Complex(re[i], im[i]))
                .toList();
    }

    /** Rescales the variables by powers of two until rows and columns have like sizes (Parlett and Reinsch 1969). */
    private static void balance(double[][] a) {
        for (int sweep = 0; sweep < BALANCING_SWEEPS * a.length; sweep++) {
            int i = sweep % a.length;
            double row = 0;
            double column = 0;
            for (int j = 0; j < a.length; j++) {
                row += j == i ? 0 : Math.abs(a[i][j]);
                column += j == i ? 0 : Math.abs(a[j][i]);
            }
            double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
            for (int j = 0; j < a.length; j++) {
                if (j != i) {
                    a[i][j] /= factor;
                    a[j][i] *= factor;
                }
            }
        }
    }
}
