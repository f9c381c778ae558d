package dev.vole.analysis.collocation;

/** Elimination in place, on the rows of a matrix with its right-hand sides. */
final class Rows {
    private Rows() {}

    /** Subtracts a multiple of another row, from a column on. */
    static void subtract(double[] row, double factor, double[] other, int from) {
        for (int j = from; j < row.length; j++) {
            row[j] -= factor * other[j];
        }
    }

    /** The inner product from a column on. */
    static double dot(double[] row, double[] other, int from) {
        double sum = 0;
        for (int j = from; j < row.length; j++) {
            sum += row[j] * other[j];
        }
        return sum;
    }

    /**
     * Turns the rows of (A, B) so that they end in those of the solution of A X = B, by Gaussian elimination with row
     * pivoting. The solution is not finite if A is singular.
     */
    static void solve(double[][] rows) {
        int size = rows.length;
        for (int k = 0; k < size; k++) {
            pivot(rows, k);
        }
        for (int k = size - 1; k > 0; k--) {
            for (int i = 0; i < k; i++) {
                subtract(rows[i], rows[i][k], rows[k], size);
            }
        }
    }

    /** Brings the largest entry of a column to the diagonal, divides its row by it and clears the column below. */
    private static void pivot(double[][] rows, int k) {
        int best = k;
        for (int i = k + 1; i < rows.length; i++) {
            if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
                best = i;
            }
        }
        double[] pivot = rows[best];
        rows[best] = rows[k];
        rows[k] = pivot;
        double inverse = 1 / pivot[k];
        for (int j = k + 1; j < pivot.length; j++) {
            pivot[j] *= inverse;
        }
        for (int i = k + 1; i < rows.length; i++) {
            subtract(rows[i], rows[i][k], pivot, k + 1);
        }
    }
}
