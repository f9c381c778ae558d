package dev.vole.analysis.space;

import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.Snapshot;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row or a column of a grid, seen in one direction from one of its cells. Joined edges are passed over.
 *
 * @param direction the coordinate along which it runs
 * @param line the index in the other one
 * @param origin the cell at which it begins
 * @param sense 1 if it runs toward higher indices, and otherwise -1
 */
record Ray(Grid grid, int direction, int line, int origin, int sense) {
    /** The row and the column in which a variable starts highest, each from its first cell. */
    static Stream<Ray> throughTop(Snapshot start, int variable) {
        Grid grid = start.grid();
        double highest = start.range(variable).upper();
        int[] tops = IntStream.range(0, grid.size())
                .filter(cell -> start.value(variable, cell % grid.columns(), cell / grid.columns()) == highest)
                .toArray();
        // Of a plateau, the cell nearest to its middle.
        double column =
                Arrays.stream(tops).map(cell -> cell % grid.columns()).average().orElseThrow();
        double row =
                Arrays.stream(tops).map(cell -> cell / grid.columns()).average().orElseThrow();
        int top = Collections.min(
                Arrays.stream(tops).boxed().toList(),
                Comparator.comparingDouble(
                        cell -> Math.hypot(cell % grid.columns() - column, Math.floorDiv(cell, grid.columns()) - row)));
        return IntStream.range(0, grid.cells().size())
                .mapToObj(d -> new Ray(grid, d, d == 0 ? top / grid.columns() : top % grid.columns(), 0, 1));
    }

    /** The same line, both ways from the middle of each run of its cells that are empty, or from the edge that a run reaches. */
    Stream<Ray> fromGaps(IntPredicate empty) {
        int count = grid.cells().get(direction);
        IntPredicate inGap =
                cell -> (grid.periodic() || (cell >= 0 && cell < count)) && empty.test(Math.floorMod(cell, count));
        return IntStream.range(0, count)
                .filter(first -> inGap.test(first) && !inGap.test(first - 1))
                .map(first -> {
                    int end = IntStream.iterate(first, cell -> cell + 1)
                            .filter(inGap.negate())
                            .findFirst()
                            .orElseThrow();
                    return grid.periodic() || (first > 0 && end < count)
                            ? (first + end) / 2 % count
                            : first == 0 ? 0 : count - 1;
                })
                .boxed()
                .flatMap(cell ->
                        Stream.of(new Ray(grid, direction, line, cell, 1), new Ray(grid, direction, line, cell, -1)));
    }

    double value(Snapshot frame, int variable, int along) {
        int index = Math.floorMod(origin + sense * along, grid.cells().get(direction));
        return direction == 0 ? frame.value(variable, index, line) : frame.value(variable, line, index);
    }

    /** How far along a variable first has some level. */
    OptionalDouble distance(Snapshot frame, int variable, double level) {
        int count = grid.cells().get(direction);
        return IntStream.range(1, grid.periodic() ? count : sense > 0 ? count - origin : origin + 1)
                .filter(along -> value(frame, variable, along) >= level)
                .mapToDouble(along -> {
                    double here = value(frame, variable, along);
                    double share = (here - level) / (here - value(frame, variable, along - 1));
                    return (along - share) * grid.spacing(direction);
                })
                .findFirst();
    }
}
