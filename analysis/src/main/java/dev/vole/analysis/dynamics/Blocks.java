package dev.vole.analysis.dynamics;

import dev.vole.analysis.Execution;
import dev.vole.schemes.stepper.LaneRule;
import dev.vole.schemes.stepper.Lanes;
import java.util.List;

/** Shares many orbits out among threads, in blocks. */
public final class Blocks {
    /** The part of a first-level cache of 32 KiB that a block may fill. */
    private static final int CACHE_BYTES = 24 << 10;

    /** A longer block is worth it only if it leaves each thread this many. */
    private static final int BLOCKS_PER_THREAD = 4;

    /**
     * Work on the orbits numbered from one index up to another.
     *
     * @param <T> its result
     */
    public interface Work<T> {
        /** {@return the result for those orbits} */
        T run(int from, int to);
    }

    private Blocks() {}

    /** {@return the results of work on successive blocks of the usual length} */
    public static <T> List<T> map(String stage, int count, Execution execution, Work<T> work) {
        return map(stage, count, Lanes.BLOCK, execution, work);
    }

    /** {@return the results of work on successive blocks of a given length} */
    public static <T> List<T> map(String stage, int count, int length, Execution execution, Work<T> work) {
        return execution.map(
                stage, (count + length - 1) / length, k -> work.run(k * length, Math.min(count, (k + 1) * length)));
    }

    /**
     * {@return the length of block that suits a rule} HotSpot takes a vector's worth of lanes singly at the ends of each
     * loop, so a block is doubled where it still fits the cache and leaves several for each thread.
     */
    public static int lengthFor(LaneRule rule, int count, Execution execution) {
        int doubled = 2 * Lanes.BLOCK;
        boolean fits = rule.bytesPerLane() <= CACHE_BYTES / doubled;
        return fits && count / doubled / execution.threads() >= BLOCKS_PER_THREAD ? doubled : Lanes.BLOCK;
    }
}
