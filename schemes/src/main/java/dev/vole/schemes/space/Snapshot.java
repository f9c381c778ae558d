package dev.vole.schemes.space;

import dev.vole.model.interval.Interval;
import java.util.Arrays;
import java.util.List;

/** The value of every variable in every cell of a grid, at one time. Immutable. */
public final class Snapshot {
    private final Grid grid;
    private final double time;
    private final double[][] values;
    private final List<Interval> ranges;

    /** Takes over the values of each variable, row by row. One value stands for all the cells. */
    Snapshot(Grid grid, double time, double[][] values) {
        this.grid = grid;
        this.time = time;
        this.values = values;
        this.ranges = Arrays.stream(values).map(Snapshot::range).toList();
    }

    private static Interval range(double[] field) {
        double least = field[0];
        double most = field[0];
        for (double value : field) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        return new Interval(least, most);
    }

    /** {@return its grid} */
    public Grid grid() {
        return grid;
    }

    /** {@return its time} */
    public double time() {
        return time;
    }

    /**
     * {@return the value of one variable in one cell}
     *
     * @param variable the variable's position
     * @param column the cell along the first coordinate; beyond an edge, its {@linkplain Grid#folded image}
     * @param row the same along the second, and 0 on a line
     */
    public double value(int variable, int column, int row) {
        double[] own = values[variable];
        return own.length == 1
                ? own[0]
                : own[(grid.isLine() ? 0 : grid.folded(1, row)) * grid.columns() + grid.folded(0, column)];
    }

    /**
     * {@return the least and the greatest value of one variable}
     *
     * @param variable its position
     */
    public Interval range(int variable) {
        return ranges.get(variable);
    }

    /**
     * {@return the mean of one variable over the habitat}
     *
     * @param variable its position
     */
    public double mean(int variable) {
        return range(variable).clamp(Arrays.stream(values[variable]).average().orElseThrow());
    }

    /** {@return whether each variable has exactly one value everywhere} */
    public boolean isUniform() {
        return ranges.stream().allMatch(range -> range.width() == 0);
    }

    /**
     * {@return the relative error that the grid makes in the Laplacian of one variable} It is the largest fourth difference
     * over 90 times the amplitude, which for a wave of wavenumber k in cells of width h is about (kh)^4 / 90.
     *
     * @param variable its position, which should be that of a variable that is not uniform
     */
    public double truncationError(int variable) {
        double largest = 0;
        for (int direction = 0; direction < grid.cells().size(); direction++) {
            int across = 1 - direction;
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < grid.columns(); column++) {
                    double near = value(variable, column - across, row - direction)
                            + value(variable, column + across, row + direction);
                    double far = value(variable, column - 2 * across, row - 2 * direction)
                            + value(variable, column + 2 * across, row + 2 * direction);
                    largest = Math.max(largest, Math.abs(far - 4 * near + 6 * value(variable, column, row)));
                }
            }
        }
        return largest / (90 * range(variable).width() / 2);
    }
}
