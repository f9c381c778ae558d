package dev.vole.workbench.state;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.Duration;
import ch.qos.logback.core.util.FileSize;
import dev.vole.analysis.NoAnswerException;
import dev.vole.model.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.slf4j.LoggerFactory;

/** The workbench's log: a file of bounded size, and the one before it. */
public final class Log {
    private static final org.slf4j.Logger LOG = LoggerFactory.getLogger(Log.class);

    static final long MAX_BYTES = 256 * FileSize.KB_COEFFICIENT;

    private static final String APPENDER = "workbench";

    private Log() {}

    /** Starts to write the log in a folder, in place of any earlier one. Where it cannot be written there is none. */
    public static void open(Path folder) {
        close();
        root().ifPresent(root -> {
            Logger own = root.getLoggerContext().getLogger("dev.vole");
            if (!own.isInfoEnabled()) {
                own.setLevel(Level.INFO);
            }
            RollingFileAppender<ILoggingEvent> file = appender(root.getLoggerContext(), folder.toAbsolutePath());
            if (file.isStarted()) {
                root.addAppender(file);
            }
        });
    }

    /** Stops writing the log. */
    public static void close() {
        root().ifPresent(root -> Optional.ofNullable(root.getAppender(APPENDER)).ifPresent(file -> {
            root.detachAppender(file);
            file.stop();
        }));
    }

    /** {@return the file, while it is being written} */
    public static Optional<Path> file() {
        return root().map(root ->
                root.getAppender(APPENDER) instanceof RollingFileAppender<?> file ? Path.of(file.getFile()) : null);
    }

    /** Logs a failure: a fault of the program with its stack, and a refusal or a cancellation only when asked to. */
    public static void failure(Throwable failure) {
        if (failure instanceof InvalidInputException
                || failure instanceof NoAnswerException
                || failure instanceof CancellationException) {
            LOG.debug("No result: {}", failure.getMessage());
        } else {
            LOG.error("Internal error", failure);
        }
    }

    private static Optional<Logger> root() {
        return LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root
                ? Optional.of(root)
                : Optional.empty();
    }

    private static RollingFileAppender<ILoggingEvent> appender(LoggerContext context, Path folder) {
        RollingFileAppender<ILoggingEvent> file = new RollingFileAppender<>();
        file.setContext(context);
        file.setName(APPENDER);
        file.setFile(folder.resolve("workbench.log").toString());

        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setContext(context);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setLayout(new Line());
        encoder.start();
        file.setEncoder(encoder);

        KeepOne older = new KeepOne(folder.resolve("workbench.1.log"));
        older.setContext(context);
        older.setParent(file);
        older.start();
        file.setRollingPolicy(older);

        SizeBasedTriggeringPolicy<ILoggingEvent> full = new SizeBasedTriggeringPolicy<>();
        full.setContext(context);
        full.setMaxFileSize(new FileSize(MAX_BYTES));
        // Logback would look at the size only once a minute.
        full.setCheckIncrement(Duration.buildByMilliseconds(0));
        full.start();
        file.setTriggeringPolicy(full);

        file.start();
        return file;
    }

    /** Logback's own policies read the path as a pattern, in which a folder's name may not have a per cent sign. */
    private static final class KeepOne extends RollingPolicyBase {
        private final Path older;

        KeepOne(Path older) {
            this.older = older;
        }

        @Override
        public String getActiveFileName() {
            return getParentsRawFileProperty();
        }

        @Override
        public void rollover() {
            try {
                Files.move(Path.of(getActiveFileName()), older, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw new RolloverFailure("cannot replace " + older, e);
            }
        }
    }

    /** Written out, because Logback's patterns load a hundred classes while the user waits for the window. */
    private static final class Line extends LayoutBase<ILoggingEvent> {
        @Override
        public String doLayout(ILoggingEvent event) {
            return Instant.ofEpochMilli(event.getTimeStamp()) + " " + event.getLevel() + " [" + event.getThreadName()
                    + "] " + event.getFormattedMessage() + System.lineSeparator()
                    + ThrowableProxyUtil.asString(event.getThrowableProxy());
        }
    }
}
