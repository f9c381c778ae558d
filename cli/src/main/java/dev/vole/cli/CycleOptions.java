package dev.vole.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether to follow cycles as well as equilibria. */
final class CycleOptions {
    @Option(names = "--cycles", description = "Follow the cycles too, and sum up the range as regimes.")
    boolean cycles;

    @Option(names = "--period", paramLabel = "N", description = "The longest period of a map to follow. Default: 16.")
    @Nullable
    String period;
}
