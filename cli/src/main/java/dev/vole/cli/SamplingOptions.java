package dev.vole.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to sample an orbit diagram. */
final class SamplingOptions {
    @Option(names = "--transient", paramLabel = "N", description = "Steps of a map, or time of a flow, to discard.")
    @Nullable
    String discard;

    @Option(
            names = "--keep",
            paramLabel = "M",
            description = "States of a map, or extrema of each variable of a flow, to keep.")
    @Nullable
    String keep;

    @Option(
            names = "--from",
            paramLabel = "x=1,y=2",
            description = "A further start, to show attractors that coexist. May be repeated.")
    List<String> further = new ArrayList<>();

    @Option(names = "--hysteresis", description = "Sweep up and then down, starting each orbit where the last ended.")
    boolean carry;
}
