package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.curves.Walls;
import dev.vole.model.ModelSystem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * The patches between some curves, on a grid of cells over their rectangle. What is stable changes only across a curve, so one
 * search serves each patch. Patches are also cut into tiles, which bounds the harm of a curve that stalled.
 */
final class Patches {
    static final int CELLS = 480;

    private static final int TILE = 60;
    private static final int WALL = -1;

    private final Curves curves;
    private final int[] patches = new int[CELLS * CELLS];
    private final List<Integer> centres = new ArrayList<>();

    /** No patch has any of some cells, which are numbered by rows from the lowest. */
    Patches(Curves curves, BitSet excluded) {
        this.curves = curves;
        BitSet walls = Walls.of(curves, CELLS);
        walls.or(excluded);
        walls.stream().forEach(cell -> patches[cell] = WALL);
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
    }

    /** What a search finds of a model at one point of each patch. */
    <T> List<T> search(ModelSystem system, Execution execution, Function<ModelSystem, T> search) {
        return execution.map(
                "Stable regions",
                centres.size(),
                k -> search.apply(
                        system.withParameter(curves.across().name(), middle(curves.across(), centres.get(k) % CELLS))
                                .withParameter(curves.up().name(), middle(curves.up(), centres.get(k) / CELLS))));
    }

    /** The value of a parameter in the middle of a cell. */
    static double middle(ParameterRange range, int cell) {
        return range.interval().at((cell + 0.5) / CELLS);
    }

    /** The patch of a cell, counted from 0. Rows count from the lowest. */
    int of(int column, int row) {
        return patches[row * CELLS + column] - 1;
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
