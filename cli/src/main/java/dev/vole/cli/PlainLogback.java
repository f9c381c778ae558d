package dev.vole.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import java.nio.charset.StandardCharsets;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** Logback with no appender yet. Its own provider searches for a configuration, which takes most of its time to start. */
public final class PlainLogback implements SLF4JServiceProvider {
    private final LoggerContext context = new LoggerContext();
    private final IMarkerFactory markers = new BasicMarkerFactory();
    private final MDCAdapter diagnostics = new NOPMDCAdapter();

    /** Made by SLF4J. */
    public PlainLogback() {}

    /** Sends all that Vole logs to standard error, unless the user has named another back end. */
    static void tellEverything() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext bound) {
            PatternLayoutEncoder encoder = new PatternLayoutEncoder();
            encoder.setContext(bound);
            encoder.setCharset(StandardCharsets.UTF_8);
            encoder.setPattern("vole: %msg%n");
            encoder.start();
            ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
            console.setContext(bound);
            console.setTarget("System.err");
            console.setEncoder(encoder);
            console.start();
            bound.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(console);
            bound.getLogger("dev.vole").setLevel(Level.DEBUG);
        }
    }

    @Override
    public void initialize() {
        context.setMDCAdapter(diagnostics);
        context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
        context.start();
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return context;
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return markers;
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return diagnostics;
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0";
    }
}
