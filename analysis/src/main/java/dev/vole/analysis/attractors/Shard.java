package dev.vole.analysis.attractors;

import dev.vole.model.InvalidInputException;
import dev.vole.schemes.stepper.Lanes;

/**
 * One of several equal parts of a chart. The parts take blocks of cells in turn, so each has a like share of the work.
 *
 * @param index which part, from 1
 * @param count how many there are
 */
public record Shard(int index, int count) {
    /** The whole chart. */
    public static final Shard WHOLE = new Shard(1, 1);

    /**
     * Checks that the part is one of them.
     *
     * @param index which part, from 1
     * @param count how many there are
     * @throws InvalidInputException if the index is not from 1 to the count
     */
    public Shard {
        if (index < 1 || index > count) {
            throw new InvalidInputException("a shard is I/N with I from 1 to N, not " + index + "/" + count);
        }
    }

    /**
     * {@return how many of a chart's cells it holds}
     *
     * @param cells the number of cells of the whole chart
     */
    public int size(int cells) {
        long turn = (long) count * Lanes.BLOCK;
        return (int) (cells / turn * Lanes.BLOCK
                + Math.max(0, Math.min(Lanes.BLOCK, cells % turn - (index - 1L) * Lanes.BLOCK)));
    }

    /**
     * {@return the number in the chart of one of its own cells}
     *
     * @param own the cell's position in this shard, from 0
     */
    public int cell(int own) {
        return (own / Lanes.BLOCK * count + index - 1) * Lanes.BLOCK + own % Lanes.BLOCK;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
