package dev.vole.analysis.dynamics;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.LaneRule;
import dev.vole.schemes.stepper.Lanes;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Shares many orbits out among threads, in blocks. */
public final class Blocks {
    /** The part of a first-level cache of 32 KiB that a block may fill. */
    private static final int CACHE_BYTES = 24 << 10;

    /** A longer block is worth it only if it leaves each thread this many. */
    private static final int BLOCKS_PER_THREAD = 4;

    /** A queue of this many orbits keeps its lanes full for most of its time, and holds little memory. */
    private static final int QUEUE_LENGTH = 8192;

    /** Progress is reported after each of this many equal shares of the orbits. */
    private static final int REPORTS = 100;

    /**
     * Work on the orbits numbered from one index up to another.
     *
     * @param <T> its result
     */
    public interface Work<T> {
        /** {@return the result for those orbits} */
        T run(int from, int to);
    }

    /**
     * Work on one orbit, which may ask a queue for others as it goes.
     *
     * @param <T> its result
     */
    public interface Study<T> {
        /** {@return the result for the orbit with a number} */
        Pending<T> of(OrbitQueue queue, int orbit);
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
     * loop, so a block is made as long as still fits the cache and leaves several for each thread.
     */
    public static int lengthFor(LaneRule rule, int count, Execution execution) {
        int longest = Math.min(CACHE_BYTES / rule.bytesPerLane(), count / execution.threads() / BLOCKS_PER_THREAD);
        return Math.max(1, longest / Lanes.BLOCK) * Lanes.BLOCK;
    }

    /**
     * {@return the results of work on some orbits, each written as if it were alone} The orbits are dealt out among queues
     * in turn, so that each gets its share of the costly ones.
     *
     * @param varied the parameters in which they differ
     */
    public static <T> List<T> follow(
            String stage, int count, List<String> varied, Execution execution, Study<T> study) {
        int queues = queueCount(count, execution);
        AtomicInteger done = new AtomicInteger();
        UnaryOperator<T> counted = result -> {
            synchronized (done) {
                long finished = done.incrementAndGet();
                if (finished * REPORTS / count > (finished - 1) * REPORTS / count) {
                    execution.progress().report(stage, (int) finished, count);
                }
            }
            return result;
        };
        execution.progress().report(stage, 0, count);
        List<List<T>> dealt = new Execution(execution.threads(), Progress.NONE).map(stage, queues, first -> {
            OrbitQueue queue = new OrbitQueue(varied);
            return queue.await(IntStream.iterate(first, k -> k < count, k -> k + queues)
                    .mapToObj(k -> study.of(queue, k).map(counted))
                    .toList());
        });
        return IntStream.range(0, count)
                .mapToObj(k -> dealt.get(k % queues).get(k / queues))
                .toList();
    }

    /** The same number for each thread. */
    private static int queueCount(int count, Execution execution) {
        int threads = Math.min(count, execution.threads());
        return threads == 0 ? 0 : threads * ((count - 1) / (threads * QUEUE_LENGTH) + 1);
    }
}
