package dev.vole.schemes.space;

import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.support.Doubles;
import java.util.List;

/** The Laplacian by central differences, a row at a time. For use by one thread. */
final class Laplacian {
    /** The weights of the second differences over 1, 2, ... cells: the five-point formula of second order. */
    static final List<Double> SECOND_ORDER = List.of(1.0);

    /** Those that cancel its leading error. */
    static final List<Double> FOURTH_ORDER = List.of(4.0 / 3, -1.0 / 12);

    private final Grid grid;
    private final double[] weights;
    private final int columns;

    /** Copies of a row that are moved to either side, since HotSpot vectorises no loop that reads at an offset. */
    private final double[][] moved;

    Laplacian(Grid grid, List<Double> weights) {
        this.grid = grid;
        this.weights = Doubles.of(weights.size(), weights::get);
        this.columns = grid.columns();
        this.moved = BlockKernel.columns(2, columns);
    }

    /** Adds a multiple of the Laplacian of a field, in one of its rows. */
    void add(double[] out, double factor, double[][] field, int row) {
        double[] centre = field[row];
        for (int reach = 1; reach <= weights.length; reach++) {
            double weight = factor * weights[reach - 1];
            move(centre, reach);
            Rows.addDifference(out, weight / square(grid.spacing(0)), moved[0], moved[1], centre, columns);
            if (grid.rows() > 1) {
                Rows.addDifference(
                        out,
                        weight / square(grid.spacing(1)),
                        field[grid.folded(1, row - reach)],
                        field[grid.folded(1, row + reach)],
                        centre,
                        columns);
            }
        }
    }

    private void move(double[] row, int reach) {
        int edge = Math.min(reach, columns);
        System.arraycopy(row, 0, moved[0], edge, columns - edge);
        System.arraycopy(row, edge, moved[1], 0, columns - edge);
        for (int k = 0; k < edge; k++) {
            moved[0][k] = row[grid.folded(0, k - reach)];
            moved[1][columns - 1 - k] = row[grid.folded(0, columns - 1 - k + reach)];
        }
    }

    private static double square(double x) {
        return x * x;
    }
}
