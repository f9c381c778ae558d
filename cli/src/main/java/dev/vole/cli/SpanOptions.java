package dev.vole.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How far to follow an orbit. */
final class SpanOptions {
    @Option(names = "--steps", paramLabel = "N", description = "Steps of a map.")
    @Nullable
    String steps;

    @Option(
            names = "--time",
            paramLabel = "T",
            description = "Duration. With neither, one is chosen from the eigenvalues.")
    @Nullable
    String time;
}
