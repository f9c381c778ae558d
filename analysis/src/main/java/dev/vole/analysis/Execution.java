package dev.vole.analysis;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Stages;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How to run an analysis. No result depends on it. Interrupting the calling thread cancels the work, which then throws
 * {@link CancellationException}.
 *
 * @param threads the most threads to use
 * @param progress who hears how far the work has come
 */
public record Execution(int threads, Progress progress) {
    private static final int MAX_THREADS = 4096;

    /**
     * Checks that there is a thread.
     *
     * @param threads the most threads to use
     * @param progress who hears how far the work has come
     * @throws InvalidInputException if the threads are fewer than 1 or more than 4096
     */
    public Execution {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InvalidInputException("the number of threads must be at least 1 and within the limit of "
                    + MAX_THREADS + ", not " + threads);
        }
    }

    /** {@return an execution on all cores that reports nothing} */
    public static Execution allCores() {
        return new Execution(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    /** {@return an execution on the calling thread that reports nothing} */
    public static Execution serial() {
        return new Execution(1, Progress.NONE);
    }

    /**
     * {@return the results of independent tasks numbered from 0, in that order}
     *
     * @param <T> the type of a result
     * @param stage the name under which progress is reported
     * @param count the number of tasks
     * @param task gives the result for a number. It may run on any thread, and what it throws reaches the caller
     * @throws CancellationException if the thread is interrupted
     */
    public <T> List<T> map(String stage, int count, IntFunction<T> task) {
        AtomicInteger done = new AtomicInteger();
        IntFunction<T> reporting = index -> {
            Cancellation.check();
            T result = task.apply(index);
            synchronized (done) {
                progress.report(stage, done.incrementAndGet(), count);
            }
            return result;
        };
        progress.report(stage, 0, count);
        return Stages.timed(
                stage,
                count,
                () -> threads == 1 || count <= 1
                        ? IntStream.range(0, count).mapToObj(reporting).toList()
                        : inParallel(count, reporting));
    }

    /**
     * Runs independent tasks, beginning them in order.
     *
     * @param stage the name under which progress is reported
     * @param tasks the tasks. They may run on any thread, and what they throw reaches the caller
     * @throws CancellationException if the thread is interrupted
     */
    public void run(String stage, List<Runnable> tasks) {
        map(stage, tasks.size(), index -> {
            tasks.get(index).run();
            return index;
        });
    }

    private <T> List<T> inParallel(int count, IntFunction<T> task) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), work -> {
            Thread thread = new Thread(work, "vole-worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Work.Account> accounts =
                    Stream.generate(Work::fork).limit(count).toList();
            List<Future<T>> futures = IntStream.range(0, count)
                    .mapToObj(index -> pool.submit(() -> accounts.get(index).run(() -> task.apply(index))))
                    .toList();
            List<T> results = new ArrayList<>();
            for (int index = 0; index < count; index++) {
                results.add(join(futures.get(index), accounts.get(index)));
            }
            return Collections.unmodifiableList(results);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Waits for a task and pays for it, even if it failed, as the calling thread would have in running it. */
    private static <T> T join(Future<T> future, Work.Account account) {
        try {
            T result = future.get();
            account.settle();
            return result;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            account.settle();
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
