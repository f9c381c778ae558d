package dev.vole.schemes.space;

import dev.vole.model.support.Doubles;

/**
 * Solves {@code x - c δ²x = b} in place along one direction of a grid, where δ² is the second difference, by Thomas's
 * algorithm. Joining the ends adds {@code c e eᵀ} to the matrix, with e = (1, 0, ..., 0, -1), and the formula of Sherman and
 * Morrison allows for that.
 */
final class LineSolver {
    /** The rows that are solved together, so that each hides the latency of the others. */
    static final int ROWS = 4;

    /** A smaller share of the correction for joined ends is dropped, before it turns subnormal and slow. */
    private static final double NEGLIGIBLE = 1e-100;

    private final int length;

    /** The reciprocal of each pivot, and c times that. */
    private final double[] scale;

    private final double[] carry;

    /** What is taken from the solution for each unit by which its first entry exceeds its last; empty for open ends. */
    private final double[] seam;

    LineSolver(int length, double c, boolean periodic) {
        this.length = length;
        this.scale = new double[length];
        this.carry = new double[length];
        // What a pivot has beyond the c that ties it to the next cell. Written so, nothing cancels when c is large.
        double excess = 1;
        for (int i = 0; i < length; i++) {
            scale[i] = 1 / (i < length - 1 ? excess + c : excess);
            carry[i] = c * scale[i];
            excess = 1 + excess * carry[i];
        }
        this.seam = periodic && length > 1 ? seam(c) : new double[0];
    }

    private double[] seam(double c) {
        double[] z = new double[length];
        z[0] = 1;
        z[length - 1] = -1;
        double[] spare = new double[length];
        sweep(z, spare, spare, spare);
        double gain = c / (1 + c * (z[0] - z[length - 1]));
        return Doubles.of(length, i -> Math.abs(gain * z[i]) < NEGLIGIBLE ? 0 : gain * z[i]);
    }

    /** Solves along each of {@link #ROWS} rows. Any of them may be one row of zeros. */
    void solveAlong(double[][] rows) {
        sweep(rows[0], rows[1], rows[2], rows[3]);
        for (int k = 0; k < ROWS && seam.length > 0; k++) {
            Rows.sum(rows[k], rows[k], rows[k][length - 1] - rows[k][0], seam, length);
        }
    }

    private void sweep(double[] p, double[] q, double[] r, double[] s) {
        double a = p[0];
        double b = q[0];
        double c = r[0];
        double d = s[0];
        for (int i = 1; i < length; i++) {
            double share = carry[i - 1];
            a = p[i] + share * a;
            b = q[i] + share * b;
            c = r[i] + share * c;
            d = s[i] + share * d;
            p[i] = a;
            q[i] = b;
            r[i] = c;
            s[i] = d;
        }
        a = 0;
        b = 0;
        c = 0;
        d = 0;
        for (int i = length - 1; i >= 0; i--) {
            double own = scale[i];
            double share = carry[i];
            a = own * p[i] + share * a;
            b = own * q[i] + share * b;
            c = own * r[i] + share * c;
            d = own * s[i] + share * d;
            p[i] = a;
            q[i] = b;
            r[i] = c;
            s[i] = d;
        }
    }

    /** The forward half of the solve across the rows of a field, for a row whose predecessors have had theirs. */
    void eliminate(double[][] field, int row, int columns) {
        if (row > 0) {
            Rows.sum(field[row], field[row], carry[row - 1], field[row - 1], columns);
        }
    }

    /** The backward half, for a row whose successors have had theirs. It is then solved, unless the ends are joined. */
    void substitute(double[][] field, int row, int columns) {
        boolean last = row == length - 1;
        Rows.sum(field[row], scale[row], field[row], last ? 0 : carry[row], field[last ? row : row + 1], columns);
    }

    /** Completes the solve across the rows where the ends are joined. */
    void join(double[][] field, int columns) {
        double[] gap = new double[columns];
        Rows.sum(gap, field[length - 1], -1, field[0], columns);
        for (int row = 0; row < seam.length; row++) {
            Rows.sum(field[row], field[row], seam[row], gap, columns);
        }
    }
}
