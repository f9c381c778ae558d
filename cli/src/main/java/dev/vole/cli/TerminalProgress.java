package dev.vole.cli;

import dev.vole.analysis.Progress;
import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows a bar with the time left on standard error, once a stage has gone on long enough to need one. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TerminalProgress.class);

    private static final Duration DELAY = Duration.ofMillis(700);
    private static final int WIDTH = 78;

    private final PrintStream err;
    private final boolean terminal;
    private final Duration delay;
    private long stageStart = System.nanoTime();
    private @Nullable ProgressBar bar;

    /** Java cannot tell whether standard error alone is a terminal, so the launcher says. A log would break the bar. */
    TerminalProgress() {
        this(System.err, Boolean.getBoolean("vole.terminal") && !LOG.isDebugEnabled(), DELAY);
    }

    TerminalProgress(PrintStream err, boolean terminal, Duration delay) {
        this.err = err;
        this.terminal = terminal;
        this.delay = delay;
    }

    @Override
    public synchronized void report(String stage, int done, int total) {
        if (done == 0 || done == total) {
            close();
            stageStart = System.nanoTime();
            return;
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - stageStart);
        if (bar == null && terminal && elapsed.compareTo(delay) >= 0) {
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .startsFrom(done, elapsed)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(err, WIDTH))
                    .continuousUpdate()
                    .clearDisplayOnFinish()
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
