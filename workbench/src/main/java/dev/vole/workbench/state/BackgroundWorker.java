package dev.vole.workbench.state;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.InvalidInputException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs work in the background, where newer work cancels older and only the newest may publish. */
public final class BackgroundWorker {
    private final Executor events;
    private final ExecutorService worker =
            new ThreadPoolExecutor(0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "vole-background");
                thread.setDaemon(true);
                return thread;
            });

    private Future<?> running = CompletableFuture.completedFuture(0);
    private long generation;

    /** Prepares to publish on a thread, from which all the methods here must be called. */
    public BackgroundWorker(Executor events) {
        this.events = events;
    }

    /** Starts work. What it hands to its executor runs on the event thread, unless newer work has begun by then. */
    public void submit(Consumer<Executor> work, Consumer<Throwable> failure) {
        cancel();
        long own = generation;
        Executor publish = action -> events.execute(() -> {
            if (generation == own) {
                action.run();
            }
        });
        running = worker.submit(() -> {
            try {
                work.accept(publish);
            } catch (RuntimeException | Error e) {
                // Logged here, because the failure of work that is no longer the newest is never published.
                Log.failure(e);
                publish.execute(() -> failure.accept(e));
            }
        });
    }

    /** Stops the work, and drops whatever it has yet to publish. */
    public void cancel() {
        generation++;
        running.cancel(true);
    }

    /** {@return a failure in words for the user} */
    public static String describe(Throwable failure) {
        if (failure instanceof InvalidInputException || failure instanceof NoAnswerException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "out of memory; ask for fewer points"
                : "internal error; please report it with the study: " + failure
                        + Log.file().map(log -> "; the details are in " + log).orElse("");
    }
}
