package dev.vole.analysis.collocation;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The linear system that condensation leaves: u_(k+1) = A_k u_k + B_k p + c_k around a cycle of N intervals, where p
 * holds a few further unknowns, bordered by as many dense rows.
 *
 * <p>Stage k eliminates u_k from the n equations that link it to u_0 and the n that link it to u_(k+1). A dense system in
 * u_0 and p is left, and the work is linear in N. The stages use Householder reflections (Wright 1992). Multiplying the
 * A_k would lose the decaying modes of a saddle cycle, and row pivoting can fail in the same way (Wright 1993).
 */
final class CyclicSystem {
    private final int n;
    private final int intervals;

    /** The number of borders. */
    private final int m;

    private final double[] units;

    /** A row holds the coefficients of u_k, of u_(k+1), of u_0 and of p, and then a constant; their sum is zero. */
    private final int width;

    /** For each of u_1 to u_(N-1), the n triangular rows that give it. */
    private final double[][] pivots;

    /** The n rows that link u_0 to u_k, the n rows of interval k, and the borders. */
    private final double[][] rows;

    /**
     * What is solved for. Each vector holds u_0 to u_(N-1) and then p.
     *
     * @param particular the solution on which all borders vanish
     * @param homogeneous for each border but the first, the solution without the c_k on which it is 1 and the others vanish
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Solutions(double[] particular, List<double[]> homogeneous) {}

    private CyclicSystem(int intervals, int borders, double[] units) {
        this.m = borders;
        this.n = units.length;
        this.intervals = intervals;
        this.units = units;
        this.width = 3 * n + m + 1;
        this.pivots = new double[(intervals - 1) * n][];
        this.rows = new double[2 * n + m][width];
    }

    /**
     * Solves the system, unless it is singular or not finite.
     *
     * @param transfers for each interval the n rows of (A_k, B_k, c_k), one after another
     * @param units the size of each coordinate, by which its equations are divided
     */
    static Optional<Solutions> solve(List<double[]> transfers, List<double[]> borders, double[] units) {
        return new CyclicSystem(transfers.size(), borders.size(), units)
                .solve(transfers, borders.toArray(double[][]::new));
    }

    private Optional<Solutions> solve(List<double[]> transfers, double[][] borders) {
        load(transfers.get(0), 0, 2 * n, 0);
        for (int b = 0; b < m; b++) {
            System.arraycopy(borders[b], 0, rows[2 * n + b], 2 * n, n);
            System.arraycopy(borders[b], intervals * n, rows[2 * n + b], 3 * n, m);
        }
        for (int k = 1; k < intervals; k++) {
            load(transfers.get(k), n, 0, n);
            eliminate(k, borders);
        }
        // The last stage has left u_N, which is u_0.
        int size = n + m;
        double[] matrix = new double[size * size];
        double[] right = new double[size];
        for (int i = 0; i < size; i++) {
            double[] row = rows[i < n ? i : n + i];
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] = row[2 * n + j] + (j < n ? row[j] : 0);
            }
            right[i] = -row[width - 1];
        }
        return Lu.of(matrix, 0, size)
                .map(lu -> new Solutions(
                        substitute(lu.solve(right), 1),
                        IntStream.range(n + 1, size)
                                .mapToObj(border -> substitute(lu.solve(Doubles.of(size, i -> i == border ? 1 : 0)), 0))
                                .toList()));
    }

    /** Writes an interval's equations from a row on, with its left end at one column and its right end at another. */
    private void load(double[] transfer, int row, int left, int right) {
        for (int i = 0; i < n; i++) {
            double[] equation = new double[width];
            double scale = 1 / units[i];
            for (int j = 0; j <= n + m; j++) {
                equation[j < n ? left + j : 2 * n + j] = scale * transfer[i * (n + m + 1) + j];
            }
            equation[right + i] = -scale;
            rows[row + i] = equation;
        }
    }

    private void eliminate(int k, double[][] borders) {
        for (int column = 0; column < n; column++) {
            reflect(column);
        }
        for (int b = 0; b < m; b++) {
            double[] border = rows[2 * n + b];
            for (int i = 0; i < n; i++) {
                border[i] += borders[b][k * n + i];
            }
            for (int i = 0; i < n; i++) {
                Rows.subtract(border, border[i] / rows[i][i], rows[i], i + 1);
            }
            advance(border);
        }
        for (int i = 0; i < n; i++) {
            pivots[(k - 1) * n + i] = rows[i];
            rows[i] = rows[n + i];
            advance(rows[i]);
        }
    }

    /** Clears a column below the diagonal by I - 2 v v'/v'v, where v is that column with its length added to its head. */
    private void reflect(int column) {
        double square = 0;
        for (int i = column; i < 2 * n; i++) {
            square += rows[i][column] * rows[i][column];
        }
        double length = Math.copySign(Math.sqrt(square), rows[column][column]);
        rows[column][column] += length;
        double scale = 1 / (length * rows[column][column]);
        double[] projection = new double[width];
        for (int i = column; i < 2 * n; i++) {
            Rows.subtract(projection, -scale * rows[i][column], rows[i], column + 1);
        }
        for (int i = column; i < 2 * n; i++) {
            Rows.subtract(rows[i], rows[i][column], projection, column + 1);
        }
        rows[column][column] = -length;
    }

    /** Moves a row without u_k on to the next stage. */
    private void advance(double[] row) {
        System.arraycopy(row, n, row, 0, n);
        Arrays.fill(row, n, 2 * n, 0);
    }

    /** All the unknowns, given u_0 and p and the factor of the constants. */
    private double[] substitute(double[] ends, double constant) {
        double[] solution = new double[intervals * n + m];
        System.arraycopy(ends, 0, solution, 0, n);
        System.arraycopy(ends, n, solution, intervals * n, m);
        double[] known = Doubles.concat(Doubles.concat(new double[2 * n], ends), constant);
        System.arraycopy(ends, 0, known, 0, n);
        for (int k = intervals - 1; k > 0; k--) {
            System.arraycopy(known, 0, known, n, n);
            for (int i = n - 1; i >= 0; i--) {
                double[] row = pivots[(k - 1) * n + i];
                known[i] = -Rows.dot(row, known, i + 1) / row[i];
            }
            System.arraycopy(known, 0, solution, k * n, n);
        }
        return solution;
    }
}
