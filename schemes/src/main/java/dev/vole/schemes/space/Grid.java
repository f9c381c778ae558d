package dev.vole.schemes.space;

import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Equal cells that cover a line or a rectangle. Values belong to their centres, and are held row by row.
 *
 * @param extent the range of each coordinate
 * @param cells the number of cells along each
 * @param periodic whether opposite edges are joined; if not, nothing crosses them
 */
public record Grid(List<Interval> extent, List<Integer> cells, boolean periodic) {
    /** The most values of all variables together: two species on 1024 by 1024 cells. A simulation holds seven copies. */
    public static final int MAX_VALUES = 1 << 21;

    /**
     * Checks that each direction has cells.
     *
     * @param extent the range of each coordinate
     * @param cells the number of cells along each
     * @param periodic whether opposite edges are joined; if not, nothing crosses them
     * @throws InvalidInputException if one has none
     */
    public Grid {
        extent = List.copyOf(extent);
        cells = List.copyOf(cells);
        if (cells.size() != extent.size() || cells.stream().anyMatch(count -> count < 1)) {
            throw new InvalidInputException("a grid needs at least one cell along each side, not " + cells);
        }
    }

    /**
     * {@return a grid of nearly square cells over a model's habitat}
     *
     * @param model the model
     * @param cells the number along the longest side
     * @throws InvalidInputException if the model's variables would have more than {@link #MAX_VALUES} values on it
     */
    public static Grid of(ReactionDiffusion model, int cells) {
        List<Interval> extent = model.extent();
        double longest = extent.stream().mapToDouble(Interval::width).max().orElseThrow();
        Grid grid = new Grid(
                extent,
                extent.stream()
                        .map(side -> (int) Math.ceil(cells * (side.width() / longest)))
                        .toList(),
                model.habitat().periodic());
        long values = (long) grid.columns() * grid.rows() * model.skeleton().dimension();
        if (values > MAX_VALUES) {
            throw new InvalidInputException("a grid of " + grid + " cells has " + values
                    + " values for this model, and the limit is " + MAX_VALUES + "; lower --grid");
        }
        return grid;
    }

    /** {@return the number of cells along the first coordinate} */
    public int columns() {
        return cells.get(0);
    }

    /** {@return the number along the second, or 1 on a line} */
    public int rows() {
        return isLine() ? 1 : cells.get(1);
    }

    /** {@return the number of all cells} */
    public int size() {
        return columns() * rows();
    }

    /** {@return whether it has one coordinate} */
    public boolean isLine() {
        return cells.size() == 1;
    }

    /**
     * {@return the width of a cell}
     *
     * @param direction 0 or 1
     */
    public double spacing(int direction) {
        return extent.get(direction).width() / cells.get(direction);
    }

    /**
     * {@return one coordinate of the centre of a cell}
     *
     * @param direction 0 or 1
     * @param index the cell's column or row
     */
    public double coordinate(int direction, int index) {
        return extent.get(direction).at((index + 0.5) / cells.get(direction));
    }

    /**
     * {@return the column or row whose values continue beyond an edge: the mirror image, or the one on the other side}
     *
     * @param direction 0 or 1
     * @param index a column or row, which may lie outside
     */
    public int folded(int direction, int index) {
        int count = cells.get(direction);
        int place = Math.floorMod(index, periodic ? count : 2 * count);
        return place < count ? place : 2 * count - 1 - place;
    }

    /** {@return its cells in words, such as "256 by 128"} */
    @Override
    public String toString() {
        return cells.stream().map(String::valueOf).collect(Collectors.joining(" by "));
    }
}
