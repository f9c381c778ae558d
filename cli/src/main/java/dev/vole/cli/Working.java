package dev.vole.cli;

import dev.vole.analysis.Execution;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A command whose work takes threads and time. */
abstract class Working extends Printing {
    @Option(
            names = "--threads",
            order = 901,
            paramLabel = "N",
            description = "Default: all cores. The result does not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Does the work with a progress bar, if there is a terminal to show one on. */
    final <T> T execute(Function<Execution, T> work) {
        try (TerminalProgress progress = new TerminalProgress()) {
            return work.apply(new Execution(threads, progress));
        }
    }
}
