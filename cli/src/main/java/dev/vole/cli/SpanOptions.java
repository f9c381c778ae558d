package dev.vole.cli;

import dev.vole.services.orbit.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How far to follow an orbit. */
final class SpanOptions {
    @Option(names = "--steps", paramLabel = "N", description = "Steps of a map.")
    private @Nullable String steps;

    @Option(
            names = "--time",
            paramLabel = "T",
            description = "Duration. With neither, one is chosen from the eigenvalues.")
    private @Nullable String time;

    Span span() {
        return new Span(Arguments.optionalCount("--steps", steps), Arguments.optionalNumber("--time", time));
    }
}
