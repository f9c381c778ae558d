package dev.vole.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Chooses where the log goes. SLF4J binds its back end once, when the first logger is made, so this reads its flag
 * before the other options are read.
 */
final class Logging {
    static final String VERBOSE = "--verbose";

    private static final String PROVIDER = "slf4j.provider";
    private static final String SILENT = "org.slf4j.helpers.NOP_FallbackServiceProvider";
    private static final String LOGBACK = "ch.qos.logback.classic.spi.LogbackServiceProvider";

    private Logging() {}

    /** The arguments without the flag. After {@code --} it is the name of a file. */
    static String[] withoutFlag(String... arguments) {
        List<String> others = new ArrayList<>();
        boolean options = true;
        for (String argument : arguments) {
            options &= !argument.equals("--");
            if (!options || !argument.equals(VERBOSE)) {
                others.add(argument);
            }
        }
        return others.toArray(new String[0]);
    }

    /** Starts Logback only for a run that keeps a log, since that would be much of a short command's time. */
    static void start(boolean verbose, boolean window) {
        // SLF4J would announce the provider that it was given.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
        System.getProperties().putIfAbsent(PROVIDER, verbose || window ? LOGBACK : SILENT);
        if (verbose || window) {
            Logback.configure(verbose);
        }
    }

    /** A class of its own, so that verifying the outer one loads nothing of Logback. */
    private static final class Logback {
        static void configure(boolean verbose) {
            if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
                return;
            }
            context.reset();
            Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
            root.setLevel(Level.WARN);
            if (verbose) {
                context.getLogger("dev.vole").setLevel(Level.DEBUG);
                PatternLayoutEncoder encoder = new PatternLayoutEncoder();
                encoder.setContext(context);
                encoder.setCharset(StandardCharsets.UTF_8);
                encoder.setPattern("vole: %msg%n");
                encoder.start();
                ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
                console.setContext(context);
                console.setTarget("System.err");
                console.setEncoder(encoder);
                console.start();
                root.addAppender(console);
            }
        }
    }
}
