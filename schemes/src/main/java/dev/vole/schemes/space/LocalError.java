package dev.vole.schemes.space;

import dev.vole.model.kernel.BlockKernel;
import java.util.Arrays;

/**
 * The error of one step in one variable, gathered row by row. It is measured against what there is to see: the variable's
 * spread over the habitat and its change in the step. So a faint pattern on a large mean is followed as well as a strong one.
 */
final class LocalError {
    /** A spread or change below this share of the mean is as good as none. */
    private static final double FAINTEST = 1e-4;

    private final int columns;
    private final int cells;
    private final double[] work;

    /** For each column, the sums of the squares of the error, the change and the offset, and then the sum of the offset. */
    private final double[][] sums;

    /** A value of the variable, from which offsets are taken so that its variance does not cancel. */
    private double reference;

    LocalError(Grid grid) {
        this.columns = grid.columns();
        this.cells = grid.size();
        this.work = new double[columns];
        this.sums = BlockKernel.columns(4, columns);
    }

    void reset(double value) {
        reference = value;
        Arrays.stream(sums).forEach(sum -> Arrays.fill(sum, 0));
    }

    void add(double[] error, double[] before, double[] after) {
        Rows.addSquare(sums[0], error, columns);
        Rows.sum(work, after, -1, before, columns);
        Rows.addSquare(sums[1], work, columns);
        Rows.shift(work, after, -reference, columns);
        Rows.addSquare(sums[2], work, columns);
        Rows.sum(sums[3], sums[3], 1, work, columns);
    }

    /** The root mean square of the new values, or NaN if one is undefined. */
    double size() {
        return Math.sqrt(variance() + Math.pow(reference + mean(3), 2));
    }

    /** The relative error, or NaN if a value is undefined. */
    double relative() {
        double scale = variance() + mean(1) + Math.pow(FAINTEST * size(), 2);
        return Math.sqrt(mean(0) / (scale + Double.MIN_NORMAL));
    }

    private double variance() {
        return Math.max(0, mean(2) - mean(3) * mean(3));
    }

    private double mean(int sum) {
        double total = 0;
        for (int column = 0; column < columns; column++) {
            total += sums[sum][column];
        }
        return total / cells;
    }
}
