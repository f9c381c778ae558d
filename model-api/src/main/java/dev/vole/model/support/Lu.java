package dev.vole.model.support;

import java.util.Arrays;
import java.util.Optional;

/** Gaussian elimination for the small dense systems inside Newton loops, on plain arrays stored by rows. */
public final class Lu {
    private final int size;
    private final double[] factors;
    private final int[] rows;
    private final boolean negative;

    private Lu(int size, double[] factors, int[] rows, boolean negative) {
        this.negative = negative;
        this.size = size;
        this.factors = factors;
        this.rows = rows;
    }

    /** {@return the factors of the square matrix that starts at an offset, unless it is singular or not finite} */
    public static Optional<Lu> of(double[] entries, int offset, int n) {
        Work.spend(4L * n * n);
        double[] a = Arrays.copyOfRange(entries, offset, offset + n * n);
        int[] rows = new int[n];
        // Pivots are compared relative to their rows, so that the units of an equation do not matter.
        double[] rowSize = new double[n];
        for (int i = 0; i < n; i++) {
            rows[i] = i;
            for (int j = 0; j < n; j++) {
                rowSize[i] = Math.max(rowSize[i], Math.abs(a[i * n + j]));
            }
            if (!(rowSize[i] > 0 && rowSize[i] < Double.POSITIVE_INFINITY)) {
                return Optional.empty();
            }
        }
        boolean negative = false;
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) {
                if (Math.abs(a[rows[i] * n + k]) / rowSize[rows[i]]
                        > Math.abs(a[rows[best] * n + k]) / rowSize[rows[best]]) {
                    best = i;
                }
            }
            int pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            if (a[pivot * n + k] == 0) {
                return Optional.empty();
            }
            negative ^= (best != k) ^ (a[pivot * n + k] < 0);
            for (int i = k + 1; i < n; i++) {
                int row = rows[i] * n;
                a[row + k] /= a[pivot * n + k];
                // The matrix of a cycle is large and nearly all zeros.
                for (int j = k + 1; j < n && a[row + k] != 0; j++) {
                    a[row + j] -= a[row + k] * a[pivot * n + j];
                }
            }
        }
        return Optional.of(new Lu(n, a, rows, negative));
    }

    /** {@return whether the determinant is negative} */
    public boolean hasNegativeDeterminant() {
        return negative;
    }

    /** {@return x with A x = b, where b is the first entries of the array} */
    public double[] solve(double[] b) {
        Work.spend(2L * size * size);
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            double sum = b[rows[i]];
            for (int j = 0; j < i; j++) {
                sum -= factors[rows[i] * size + j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < size; j++) {
                sum -= factors[rows[i] * size + j] * x[j];
            }
            x[i] = sum / factors[rows[i] * size + i];
        }
        return x;
    }

    /** {@return the inverse matrix, by rows} */
    public double[] inverse() {
        double[] inverse = new double[size * size];
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            double[] column = solve(unit);
            for (int i = 0; i < size; i++) {
                inverse[i * size + j] = column[i];
            }
        }
        return inverse;
    }
}
