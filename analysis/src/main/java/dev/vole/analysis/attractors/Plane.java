package dev.vole.analysis.attractors;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.statespace.ParameterPair;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import java.util.List;

/**
 * A grid over two parameters, with both ends of each range on it. Cells are numbered by rows, from the lowest.
 *
 * @param across the first parameter
 * @param columns its number of values
 * @param up the second parameter
 * @param rows its number of values
 */
public record Plane(ParameterRange across, int columns, ParameterRange up, int rows) {
    /** At five bytes to a cell, a chart of this many takes half a gigabyte. */
    private static final long MAX_CELLS = 100_000_000;

    /**
     * Checks that there are two parameters and a sensible number of cells.
     *
     * @param across the first parameter
     * @param columns its number of values
     * @param up the second parameter
     * @param rows its number of values
     * @throws InvalidInputException if the parameters are the same, if either has fewer than 2 values, or if there are
     *     more than 100 million cells
     */
    public Plane {
        ParameterPair.checkDistinct(across, up);
        if (columns < 2 || rows < 2 || (long) columns * rows > MAX_CELLS) {
            throw new InvalidInputException("a chart needs at least 2 points each way, and has a limit of " + MAX_CELLS
                    + " in all; not " + columns + " by " + rows);
        }
    }

    /**
     * Checks that the system has both parameters and allows all their values together.
     *
     * @param system the system in which the parameters are to vary
     * @throws InvalidInputException if it lacks one of them, if a range passes the declared one, or if it is a map
     *     derived under an assumption that may fail in this plane
     */
    public void checkAgainst(DynamicalSystem system) {
        ParameterPair.check(system, across, up);
    }

    /** {@return the number of cells} */
    public int size() {
        return columns * rows;
    }

    /**
     * {@return the values of both parameters in a cell}
     *
     * @param cell the cell's number: its row times the columns, plus its column
     */
    public double[] values(int cell) {
        return new double[] {
            across.interval().at(cell % columns / (columns - 1.0)),
            up.interval().at(Math.floorDiv(cell, columns) / (rows - 1.0))
        };
    }

    List<String> names() {
        return List.of(across.name(), up.name());
    }
}
