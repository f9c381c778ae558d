package dev.vole.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "consistency",
        description = "Audit a scheme against its flow: equations, positivity, equilibria, stability and more.",
        footer = {
            "  vole consistency habitat-complexity --scheme euler --dt 0.23",
            "  vole consistency holling-leslie --scheme published --dt 0.01,0.1,0.5 --vary s=0.05:0.25",
            "%nWith several steps, the checks are made at the longest and the bifurcations compared at each."
        })
final class ConsistencyCommand extends ResultCommand {
    @Option(names = "--vary", paramLabel = "p=FROM:TO", description = "Compare the bifurcations over this range.")
    @Nullable
    String vary;
}
