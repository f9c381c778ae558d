package dev.vole.model.support;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs the stages of the work as they end, with their times, at the level DEBUG. A stage that keeps recurring inside
 * another is told a few times, and the rest are summed in one line when the outermost stage ends.
 */
public final class Stages {
    private static final Logger LOG = LoggerFactory.getLogger(Stages.class);

    /** How often a stage of one name is told within an outermost stage. */
    private static final int TOLD = 3;

    /** Inherited, so that the workers that a stage starts count with it. */
    private static final InheritableThreadLocal<@Nullable Tally> OUTERMOST = new InheritableThreadLocal<>();

    private Stages() {}

    /** {@return the result of a stage} */
    public static <T> T timed(String name, Supplier<T> work) {
        return timed(name, 1, work);
    }

    /** {@return the result of a stage that consists of some independent parts} */
    public static <T> T timed(String name, int parts, Supplier<T> work) {
        if (!LOG.isDebugEnabled()) {
            return work.get();
        }
        Tally enclosing = OUTERMOST.get();
        Tally tally = enclosing == null || enclosing.closed ? new Tally() : enclosing;
        OUTERMOST.set(tally);
        long start = System.nanoTime();
        String outcome = "stopped after ";
        try {
            T result = work.get();
            outcome = "";
            return result;
        } finally {
            long nanos = System.nanoTime() - start;
            boolean told = tally.add(name, nanos);
            if (tally != enclosing) {
                OUTERMOST.remove();
                tally.close();
            }
            if (told) {
                LOG.debug("{}{}: {}{}", name, parts <= 1 ? "" : " (" + parts + " parts)", outcome, seconds(nanos));
            }
        }
    }

    /** Runs a stage that has no result. */
    public static void run(String name, Runnable work) {
        timed(name, () -> {
            work.run();
            return name;
        });
    }

    /** Logs a failure that the work goes on from, under the same limit on repeats as a stage. */
    public static void recovered(String what, Throwable cause) {
        if (LOG.isDebugEnabled()) {
            Tally tally = OUTERMOST.get();
            if (tally == null || tally.closed || tally.add(what, 0)) {
                LOG.debug("{}: {}", what, cause.toString());
            }
        }
    }

    private static String seconds(long nanos) {
        return String.format(Locale.ROOT, "%.3f s", nanos / 1e9);
    }

    /** How often each stage has run, and the time of the runs that were not told. */
    private static final class Tally {
        private final Map<String, Long> runs = new LinkedHashMap<>();
        private final Map<String, Long> untoldNanos = new LinkedHashMap<>();
        private volatile boolean closed;

        /** Counts a run, and says whether to tell it. */
        synchronized boolean add(String name, long nanos) {
            if (runs.merge(name, 1L, Long::sum) <= TOLD) {
                return true;
            }
            untoldNanos.merge(name, nanos, Long::sum);
            return false;
        }

        synchronized void close() {
            closed = true;
            untoldNanos.forEach((name, nanos) -> LOG.debug(
                    "{}, {} more{}",
                    name,
                    runs.getOrDefault(name, 0L) - TOLD,
                    nanos == 0 ? "" : ": " + seconds(nanos) + " in all"));
        }
    }
}
