package dev.vole.analysis.collocation;

import static dev.vole.analysis.collocation.GaussLegendre.NODES;
import static dev.vole.analysis.collocation.GaussLegendre.STAGES;

import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The collocation equations around an orbit, linearised, with the stages of each interval eliminated.
 *
 * <p>With h an interval's share of the period, the stages solve Y_j = u + h sum_k a_jk f(Y_k), and the next interval
 * begins at u + h sum_k b_k f(Y_k). Changes of both are affine in those of u, the period's logarithm and the m parameters.
 * Such an affine function is held as a row of n + m + 2 coefficients, in that order and with the constant last.
 */
final class Condensation {
    /** For each interval, the n rows that give the change at which the next one begins. */
    final List<double[]> transfers = new ArrayList<>();

    /** For each interval, the rows that give the changes of its stages. */
    private final List<double[]> stages = new ArrayList<>();

    private final PeriodicOrbit orbit;
    private final double[] units;
    private final int n;
    private final int m;

    /** The length of a row. */
    private final int columns;

    private double divergence;

    /** The current interval's rates and their derivatives at each stage, as {@link CycleField#at} gives them. */
    private final double[][] local;

    /** Its stage equations, each in the unit of its coordinate and followed by its right-hand sides. */
    private final double[][] equations;

    /** Linearises at an orbit. Where that is impossible, the rows are not finite. */
    Condensation(CycleField field, PeriodicOrbit orbit, double[] units) {
        this.orbit = orbit;
        this.units = units;
        this.n = field.dimension;
        this.m = orbit.values().length;
        this.columns = n + m + 2;
        this.local = new double[STAGES][n * (1 + m + n)];
        this.equations = new double[STAGES * n][STAGES * n + columns];
        double period = Math.exp(orbit.logPeriod());
        double[] inputs = field.inputs(orbit.values());
        for (int interval = 0; interval < orbit.intervals(); interval++) {
            condense(field, inputs, interval, period * orbit.width(interval));
        }
    }

    private void condense(CycleField field, double[] inputs, int interval, double h) {
        int left = interval * NODES * n;
        for (int k = 0; k < STAGES; k++) {
            System.arraycopy(orbit.entries, left + (k + 1) * n, inputs, 0, n);
            field.evaluate(inputs, local[k]);
            for (int i = 0; i < n; i++) {
                divergence += h * GaussLegendre.WEIGHTS[k] * local[k][(1 + m) * n + i * (n + 1)];
            }
        }
        for (int stage = 0; stage < STAGES; stage++) {
            for (int i = 0; i < n; i++) {
                linearise(stage, i, h, orbit.entries[left + i] - orbit.entries[left + (stage + 1) * n + i]);
            }
        }
        Rows.solve(equations);
        double[] solved = new double[STAGES * n * columns];
        for (int row = 0; row < STAGES * n; row++) {
            System.arraycopy(equations[row], STAGES * n, solved, row * columns, columns);
        }
        stages.add(solved);
        transfers.add(transfer(solved, left, (interval + 1) % orbit.intervals() * NODES * n));
    }

    /** Writes the equation for coordinate i of a stage, given u - Y there. */
    private void linearise(int stage, int i, double h, double lag) {
        int size = STAGES * n;
        double[] row = equations[stage * n + i];
        double scale = 1 / units[i];
        double rate = 0;
        Arrays.fill(row, size + n + 1, size + n + 1 + m, 0);
        for (int k = 0; k < STAGES; k++) {
            double weight = scale * h * GaussLegendre.MATRIX[stage * STAGES + k];
            for (int j = 0; j < n; j++) {
                row[k * n + j] = -weight * local[k][(1 + m + i) * n + j];
            }
            rate += weight * local[k][i];
            for (int j = 0; j < m; j++) {
                row[size + n + 1 + j] += weight * local[k][n + i * m + j];
            }
        }
        row[stage * n + i] += scale;
        for (int j = 0; j < n; j++) {
            row[size + j] = j == i ? scale : 0;
        }
        row[size + n] = rate;
        row[size + columns - 1] = scale * lag + rate;
    }

    /** An interval ends where the polynomial through its nodes does, which spares multiplying by a stiff Jacobian. */
    private double[] transfer(double[] solved, int left, int next) {
        double[] transfer = new double[n * columns];
        for (int k = 0; k < STAGES; k++) {
            double weight = GaussLegendre.AT_END[k + 1];
            for (int e = 0; e < transfer.length; e++) {
                transfer[e] += weight * solved[k * transfer.length + e];
            }
        }
        for (int i = 0; i < n; i++) {
            double gap = orbit.entries[left + i] - orbit.entries[next + i];
            for (int k = 1; k < NODES; k++) {
                gap += GaussLegendre.AT_END[k] * (orbit.entries[left + k * n + i] - orbit.entries[left + i]);
            }
            transfer[i * columns + i] += GaussLegendre.AT_END[0];
            transfer[(i + 1) * columns - 1] += gap;
        }
        return transfer;
    }

    /** The integral of the Jacobian's trace over a period. */
    double divergence() {
        return divergence;
    }

    /** The change of the whole orbit, given those of the left ends, period and parameters, and the constant's factor. */
    PeriodicOrbit expand(double[] ends, double constant) {
        double[] entries = new double[orbit.entries.length];
        double[] scalars = Arrays.copyOfRange(ends, ends.length - 1 - m, ends.length);
        System.arraycopy(scalars, 0, entries, orbit.nodeEntries(), scalars.length);
        double[] given = Doubles.concat(Doubles.concat(new double[n], scalars), constant);
        for (int interval = 0; interval < stages.size(); interval++) {
            System.arraycopy(ends, interval * n, given, 0, n);
            System.arraycopy(given, 0, entries, interval * NODES * n, n);
            expand(stages.get(interval), given, entries, (interval * NODES + 1) * n);
        }
        return new PeriodicOrbit(n, orbit.mesh, entries);
    }

    private void expand(double[] rows, double[] given, double[] entries, int offset) {
        for (int row = 0; row < STAGES * n; row++) {
            double sum = 0;
            for (int j = 0; j < given.length; j++) {
                sum += rows[row * given.length + j] * given[j];
            }
            entries[offset + row] = sum;
        }
    }
}
