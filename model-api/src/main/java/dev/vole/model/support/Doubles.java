package dev.vole.model.support;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on plain arrays taken as vectors. No method changes its arguments. */
public final class Doubles {
    private Doubles() {}

    /** {@return the vector with the given entries} */
    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] vector = new double[length];
        for (int i = 0; i < length; i++) {
            vector[i] = entry.applyAsDouble(i);
        }
        return vector;
    }

    /** {@return {@code x + factor * y}} */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            sum[i] = x[i] + factor * y[i];
        }
        return sum;
    }

    /** {@return {@code factor * x}} */
    public static double[] times(double factor, double[] x) {
        return of(x.length, i -> factor * x[i]);
    }

    /** {@return the inner product} */
    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** {@return the product of two matrices held by rows, of which the first has n columns} */
    public static double[] product(double[] a, double[] b, int n) {
        int columns = b.length / n;
        double[] product = new double[a.length / n * columns];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < columns; j++) {
                product[i / n * columns + j] += a[i] * b[i % n * columns + j];
            }
        }
        return product;
    }

    /** {@return the Euclidean length} */
    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** {@return the largest absolute value, or NaN if there is one} */
    public static double largest(double[] x) {
        double largest = 0;
        for (double entry : x) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** {@return the largest difference of an entry, relative to its scale} */
    public static double distance(double[] x, double[] y, double[] scale) {
        double distance = 0;
        for (int i = 0; i < scale.length; i++) {
            distance = Math.max(distance, Math.abs(x[i] - y[i]) / scale[i]);
        }
        return distance;
    }

    /** {@return whether no entry is infinite or NaN} */
    public static boolean isFinite(double[] x) {
        return Double.isFinite(largest(x));
    }

    /** {@return the two vectors end to end} */
    public static double[] concat(double[] x, double... y) {
        double[] both = Arrays.copyOf(x, x.length + y.length);
        System.arraycopy(y, 0, both, x.length, y.length);
        return both;
    }
}
