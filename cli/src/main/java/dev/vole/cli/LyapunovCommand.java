package dev.vole.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lyapunov",
        description = "Measure the Lyapunov exponents, of one orbit or along a parameter.",
        footer = {
            "  vole lyapunov henon --steps 1e6",
            "  vole lyapunov prey-refuge --scheme euler --vary dt=2.5:2.99 --plot exponents.png"
        })
final class LyapunovCommand extends ResultCommand {
    @Mixin
    SpanOptions span = new SpanOptions();

    @Option(
            names = "--transient",
            paramLabel = "N",
            description = "Steps of a map, or time of a flow, to discard first.")
    @Nullable
    String discard;

    @Option(names = "--vary", paramLabel = "p=FROM:TO[:POINTS]", description = "The parameter to vary, dt included.")
    @Nullable
    String vary;
}
