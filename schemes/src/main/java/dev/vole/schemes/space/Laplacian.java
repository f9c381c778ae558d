package dev.vole.schemes.space;

import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.stream.IntStream;

/** The Laplacian by central differences, a row at a time. For use by one thread. */
final class Laplacian {
    /** The weights of the second differences over 1, 2, ... cells: the five-point formula of second order. */
    static final List<Double> SECOND_ORDER = List.of(1.0);

    /** Those that cancel its leading error. */
    static final List<Double> FOURTH_ORDER = List.of(4.0 / 3, -1.0 / 12);

    /** The weights over the square of the spacing, along the rows and across them. */
    private final double[] along;

    private final double[] across;

    /** The column and the row that stand at each place, from as far before the first as the differences reach. */
    private final int[] columnAt;

    private final int[] rowAt;
    private final int columns;

    /** Copies of a row that are moved to either side, since HotSpot vectorises no loop that reads at an offset. */
    private final double[][] moved;

    Laplacian(Grid grid, List<Double> weights) {

        this.along = Doubles.of(weights.size(), k -> weights.get(k) / Math.pow(grid.spacing(0), 2));
        this.across =
                Doubles.of(grid.rows() > 1 ? weights.size() : 0, k -> weights.get(k) / Math.pow(grid.spacing(1), 2));
        this.columnAt = images(grid, 0, weights.size());
        this.rowAt = images(grid, grid.isLine() ? 0 : 1, weights.size());
        this.columns = grid.columns();
        this.moved = BlockKernel.columns(2, columns);
    }

    private static int[] images(Grid grid, int direction, int margin) {
        return IntStream.range(-margin, grid.cells().get(direction) + margin)
                .map(index -> grid.folded(direction, index))
                .toArray();
    }

    /** Adds a multiple of the Laplacian of a field, in one of its rows. */
    void add(double[] out, double factor, double[][] field, int row) {
        double[] centre = field[row];
        for (int reach = 1; reach <= along.length; reach++) {
            move(centre, reach);
            Rows.addDifference(out, factor * along[reach - 1], moved[0], moved[1], centre, columns);
        }
        for (int reach = 1; reach <= across.length; reach++) {
            double[] below = field[rowAt[across.length + row - reach]];
            double[] above = field[rowAt[across.length + row + reach]];
            Rows.addDifference(out, factor * across[reach - 1], below, above, centre, columns);
        }
    }

    private void move(double[] row, int reach) {
        int edge = Math.min(reach, columns);
        System.arraycopy(row, 0, moved[0], edge, columns - edge);
        System.arraycopy(row, edge, moved[1], 0, columns - edge);
        for (int k = 0; k < edge; k++) {
            moved[0][k] = row[columnAt[along.length + k - reach]];
            moved[1][columns - 1 - k] = row[columnAt[along.length + columns - 1 - k + reach]];
        }
    }
}
