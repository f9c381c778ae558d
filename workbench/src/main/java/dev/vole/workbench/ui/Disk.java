package dev.vole.workbench.ui;

import dev.vole.model.InvalidInputException;
import dev.vole.services.study.Study;
import dev.vole.workbench.state.Home;
import dev.vole.workbench.state.Log;
import dev.vole.workbench.state.Session;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads and writes files in order, off the event thread, and keeps a copy of unsaved work. */
final class Disk {
    private static final Logger LOG = LoggerFactory.getLogger(Disk.class);

    /** Unsaved work is copied at most this many milliseconds after it changes. */
    private static final int PROTECTION_DELAY = 1000;

    private final Dialogs dialogs;
    private final Session session;
    private final Home home;
    private final Consumer<String> say;
    private final Timer protection = new Timer(PROTECTION_DELAY, event -> protect());
    private final Executor queue = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "vole-files");
        thread.setDaemon(true);
        return thread;
    });

    private boolean closed;

    Disk(Dialogs dialogs, Session session, Home home, Consumer<String> say) {
        this.dialogs = dialogs;
        this.session = session;
        this.home = home;
        this.say = say;
        protection.setRepeats(false);
        session.listen(protection::start);
    }

    /** A program that crashes should still offer the file. A failure to store is reported on closing. */
    void remember(Path file) {
        home.used(file);
        CompletableFuture<?> unused = CompletableFuture.runAsync(home::store, queue);
    }

    /** Removes the copy of unsaved work and stores the settings, after all that is still to be written. */
    void close(Runnable then) {
        closed = true;
        protection.stop();
        queue.execute(() -> {
            try {
                home.protect(Optional.empty());
                home.store();
            } catch (InvalidInputException e) {
                LOG.warn("The settings were not stored", e);
                System.err.println("vole: " + e.getMessage());
            } finally {
                SwingUtilities.invokeLater(then);
            }
        });
    }

    private void protect() {
        // A result that arrives late must not leave a copy behind.
        if (closed) {
            return;
        }
        Optional<Study> unsaved = session.isDirty() ? Optional.of(session.study()) : Optional.empty();
        queue.execute(() -> {
            try {
                home.protect(unsaved);
            } catch (InvalidInputException e) {
                LOG.warn("Unsaved work is not protected", e);
                SwingUtilities.invokeLater(() -> say.accept("Unsaved work is not protected: " + e.getMessage()));
            }
        });
    }

    <T> void background(Supplier<T> work, Consumer<T> then) {
        queue.execute(() -> {
            try {
                T result = work.get();
                SwingUtilities.invokeLater(() -> then.accept(result));
            } catch (RuntimeException e) {
                Log.failure(e);
                SwingUtilities.invokeLater(() -> dialogs.report(e));
            }
        });
    }
}
