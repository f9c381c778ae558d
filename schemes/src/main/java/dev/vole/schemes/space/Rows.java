package dev.vole.schemes.space;

import dev.vole.model.kernel.BlockKernel;
import java.util.Arrays;

/** Arithmetic on the rows of a grid. Each loop is short and has one index, as HotSpot needs if it is to vectorise it. */
final class Rows {
    private Rows() {}

    /** Room for some fields, each as its rows. */
    static double[][][] fields(int count, Grid grid) {
        double[][][] fields = new double[count][][];
        Arrays.setAll(fields, i -> BlockKernel.columns(grid.rows(), grid.columns()));
        return fields;
    }

    /** out = x + a y. */
    static void sum(double[] out, double[] x, double a, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] + a * y[i];
        }
    }

    /** out = x + a y + b z. */
    static void sum(double[] out, double[] x, double a, double[] y, double b, double[] z, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] + a * y[i] + b * z[i];
        }
    }

    /** out = a x + b y. */
    static void sum(double[] out, double a, double[] x, double b, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }

    /** out += a (x + y - 2 centre), which is exactly 0 where the three are equal. */
    static void addDifference(double[] out, double a, double[] x, double[] y, double[] centre, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += a * (x[i] + y[i] - (centre[i] + centre[i]));
        }
    }

    /** out += x^2. */
    static void addSquare(double[] out, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += x[i] * x[i];
        }
    }

    /** out = x + shift. */
    static void shift(double[] out, double[] x, double shift, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = x[i] + shift;
        }
    }
}
