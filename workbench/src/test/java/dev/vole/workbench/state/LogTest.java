package dev.vole.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class LogTest {
    private Path folder;
    private Path file;

    @BeforeEach
    void open(@TempDir Path temporary) {
        folder = temporary.resolve("100% (mine)");
        file = folder.resolve("workbench.log");
        Log.open(folder);
    }

    @AfterEach
    void close() {
        Log.close();
    }

    @Test
    void anInternalErrorPointsToItsStack() throws Exception {
        CompletableFuture<String> shown = new CompletableFuture<>();
        new BackgroundWorker(Runnable::run)
                .submit(
                        publish -> {
                            throw new AssertionError("planted");
                        },
                        failure -> shown.complete(BackgroundWorker.describe(failure)));

        assertThat(shown.get(1, TimeUnit.MINUTES)).startsWith("internal error").endsWith(file.toString());
        assertThat(file).content().contains("ERROR", "AssertionError: planted", "LogTest.java");
    }

    @Test
    void theFailureOfSupersededWorkIsLoggedAndNotShown() throws Exception {
        BackgroundWorker worker = new BackgroundWorker(Runnable::run);
        CountDownLatch started = new CountDownLatch(1);
        Semaphore superseded = new Semaphore(0);
        CountDownLatch finished = new CountDownLatch(1);
        AtomicBoolean shown = new AtomicBoolean();
        worker.submit(
                publish -> {
                    started.countDown();
                    superseded.acquireUninterruptibly();
                    throw new IllegalStateException("too late");
                },
                failure -> shown.set(true));
        started.await();
        worker.submit(publish -> finished.countDown(), failure -> {});
        superseded.release();
        finished.await();

        assertThat(shown).isFalse();
        assertThat(file).content().contains("too late");
    }

    @Test
    void refusalsAndCancellationsAreNoErrors() {
        Log.failure(new InvalidInputException("no such parameter"));
        Log.failure(new CancellationException());

        assertThat(file).isEmptyFile();
        assertThat(BackgroundWorker.describe(new InvalidInputException("no such parameter")))
                .isEqualTo("no such parameter");
    }

    @Test
    void twoFilesOfBoundedSizeHoldTheLatestLines() throws IOException {
        String padding = "x".repeat(1000);
        for (int line = 1; line <= 1000; line++) {
            LoggerFactory.getLogger(LogTest.class).warn("{} line {}.", padding, line);
        }

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("workbench.log", "workbench.1.log");
        assertThat(Files.size(folder.resolve("workbench.1.log"))).isBetween(Log.MAX_BYTES - 2000, Log.MAX_BYTES + 2000);
        assertThat(Files.size(file)).isLessThan(Log.MAX_BYTES + 2000);
        assertThat(file).content().contains("line 1000.");
    }

    @Test
    void damagedSettingsAreLogged() throws IOException {
        Files.writeString(folder.resolve("workbench.properties"), "width=5\nheight=\\uZZ");

        assertThat(new Home(folder).get("width", 7)).isEqualTo(7);
        assertThat(file).content().contains("WARN", "settings could not be read");
    }

    @Test
    void whereNoLogCanBeWrittenNoErrorPointsToOne() {
        Log.open(file.resolve("below a file"));

        assertThat(Log.file()).isEmpty();
        assertThat(BackgroundWorker.describe(new IllegalStateException("planted")))
                .endsWith("planted");
    }
}
