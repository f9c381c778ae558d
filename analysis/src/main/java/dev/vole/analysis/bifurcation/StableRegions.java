package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.curves.Walls;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The stable equilibria over a rectangle, on a grid of cells. They change only across a curve, so one search serves each
 * patch between the curves. Patches are also cut into tiles, which bounds the harm of a curve that stalled.
 */
public final class StableRegions {
    /** The number of cells each way. */
    public static final int CELLS = 480;

    private static final int TILE = 60;
    private static final int WALL = -1;

    private final int[] patches = new int[CELLS * CELLS];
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
        Walls.of(curves, CELLS).stream().forEach(cell -> patches[cell] = WALL);
        List<Integer> centres = new ArrayList<>();
        for (int cell = 0; cell < patches.length; cell++) {
            if (patches[cell] == 0) {
                centres.add(fill(cell, centres.size() + 1));
            }
        }
        for (int cell = 0; cell < patches.length; cell++) {
            patches[cell] = patches[cell] != WALL
                    ? patches[cell]
                    : cell % CELLS > 0 ? patches[cell - 1] : cell > 0 ? patches[cell - CELLS] : 1;
        }
        sinks = execution.map(
                "Stable regions",
                centres.size(),
                k -> Equilibria.survey(system.withParameter(
                                        curves.across().name(),
                                        curves.across().interval().at((centres.get(k) % CELLS + 0.5) / CELLS))
                                .withParameter(
                                        curves.up().name(),
                                        curves.up()
                                                .interval()
                                                .at((Math.floorDiv(centres.get(k), CELLS) + 0.5) / CELLS)))
                        .rests()
                        .stream()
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
        return patches[row * CELLS + column] - 1;
    }

    /** {@return the stable equilibria at one point of each patch} */
    public List<List<State>> sinks() {
        return sinks;
    }

    /** Numbers a patch, and returns the cell in the middle of its longest row. */
    private int fill(int first, int number) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(first));
        int best = first;
        int longest = 0;
        while (!pending.isEmpty()) {
            int left = pending.pop();
            if (patches[left] != 0) {
                continue;
            }
            while (left % TILE > 0 && patches[left - 1] == 0) {
                left--;
            }
            int right = left;
            do {
                patches[right] = number;
                for (int beside : new int[] {right - CELLS, right + CELLS}) {
                    if (beside >= 0 && beside / CELLS / TILE == right / CELLS / TILE && patches[beside] == 0) {
                        pending.push(beside);
                    }
                }
                right++;
            } while (right % TILE > 0 && patches[right] == 0);
            int row = left / CELLS % TILE;
            int score = (right - left) * TILE + Math.min(row, TILE - row);
            best = score > longest ? (left + right) / 2 : best;
            longest = Math.max(longest, score);
        }
        return best;
    }
}
