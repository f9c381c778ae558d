package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The stable equilibria over a rectangle, on a grid of cells. One search serves each patch between the curves.
 */
public final class StableRegions {
    /** The number of cells each way. */
    public static final int CELLS = Patches.CELLS;

    private final Patches patches;
    private final List<List<State>> sinks;

    /**
     * Searches each patch of the plane of some curves.
     *
     * @param system the system of which the curves were computed
     * @param curves the curves, which also give the rectangle
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the system lacks one of their parameters or does not allow its values
     * @throws CancellationException if the thread is interrupted
     */
    public StableRegions(DynamicalSystem system, Curves curves, Execution execution) {
        patches = new Patches(curves, new BitSet());
        sinks = patches.search(
                system,
                execution,
                there -> Equilibria.survey(there.skeleton()).rests().stream()
                        .filter(point -> point.attracting() == Verdict.HOLDS)
                        .map(Equilibrium::state)
                        .toList());
    }

    /**
     * {@return the patch of a cell, as a position in {@link #sinks()}} Rows count from the lowest.
     *
     * @param column the cell along the first parameter, from 0 to below {@link #CELLS}
     * @param row the same along the second
     * @throws IndexOutOfBoundsException if the row is outside the grid
     */
    public int patch(int column, int row) {
        return patches.of(column, row);
    }

    /** {@return the stable equilibria at one point of each patch} */
    public List<List<State>> sinks() {
        return sinks;
    }
}
