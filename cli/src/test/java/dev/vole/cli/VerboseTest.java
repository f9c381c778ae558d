package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.model.support.Stages;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class VerboseTest {
    @TempDir
    Path folder;

    /** A back end is bound once, so each run needs a process of its own. */
    private Run launch(String command) throws Exception {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.txt",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(command.split(" ")));
        int status = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start()
                .waitFor();
        return new Run(status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void onlyAVerboseRunTellsItsStagesOrLoadsLogback() throws Exception {
        String command = "simulate prey-refuge --scheme euler --dt 1 --steps 3 --csv orbit.csv";
        Run quiet = launch(command);
        assertThat(quiet.err()).isEmpty();
        assertThat(folder.resolve("classes.txt"))
                .content()
                .contains("org.slf4j")
                .doesNotContain("ch.qos");

        Run verbose = launch(command + " --verbose");
        assertThat(verbose.status()).isZero();
        assertThat(verbose.out()).isNotEmpty().isEqualTo(quiet.out());
        assertThat(verbose.err().lines().map(line -> line.replaceFirst(": \\d+\\.\\d{3} s$", "")))
                .containsSubsequence(
                        "vole: Reading the model prey-refuge",
                        "vole: Deriving the euler scheme",
                        "vole: Answering the simulate request",
                        "vole: Writing orbit.csv",
                        "vole: The whole command");
    }

    @Test
    void theFlagSendsOnlyVolesOwnDetailsToStandardError() {
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        Properties properties = (Properties) System.getProperties().clone();
        PrintStream standard = System.err;
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        try {
            Logging.start(true, false);
            LoggerFactory.getLogger(Main.class).debug("Varying α");
            LoggerFactory.getLogger("org.other").debug("A library's detail");
        } finally {
            context.reset();
            context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
            System.setErr(standard);
            System.setProperties(properties);
        }

        assertThat(err.toString(StandardCharsets.UTF_8).lines()).containsExactly("vole: Varying α");
    }

    @Test
    void everyCommandOffersTheFlag() {
        assertThat(CommandLines.all().getSubcommands().values())
                .isNotEmpty()
                .allSatisfy(command -> assertThat(command.getUsageMessage()).contains("--verbose"));
        assertThat(Logging.withoutFlag("--verbose", "run", "--", "--verbose"))
                .containsExactly("run", "--", "--verbose");
    }

    @Test
    void whatRecursOnWorkerThreadsIsSummed() {
        Logger logger = (Logger) LoggerFactory.getLogger(Stages.class);
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        lines.start();
        logger.addAppender(lines);
        logger.setLevel(Level.DEBUG);
        try {
            new Execution(3, Progress.NONE).map("Outer", 5000, k -> {
                Stages.recovered("Dropped", new ArithmeticException("a pole"));
                return Execution.serial().map("Inner", 2, j -> j);
            });
            Execution.serial().map("Inner", 1, j -> j);
        } finally {
            logger.setLevel(null);
            logger.detachAppender(lines);
        }

        assertThat(lines.list.stream().map(line -> line.getFormattedMessage().replaceFirst("\\d+\\.\\d{3} s", "T")))
                .hasSize(10)
                .contains(
                        "Dropped: java.lang.ArithmeticException: a pole",
                        "Inner (2 parts): T",
                        "Dropped, 4997 more",
                        "Inner, 4997 more: T in all")
                .endsWith("Outer (5000 parts): T", "Inner: T");
    }
}
