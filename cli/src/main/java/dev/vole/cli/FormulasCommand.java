package dev.vole.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "formulas",
        description = "Derive the equilibria, their conditions of stability and their thresholds in closed form.",
        footer = {
            "  vole formulas habitat-complexity --for c",
            "  vole formulas prey-refuge --scheme euler --for dt --json"
        })
final class FormulasCommand extends ResultCommand {
    @Option(names = "--for", paramLabel = "p", description = "Solve each threshold for this parameter, dt included.")
    @Nullable
    String parameter;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "The time limit, after which the part that is done is given. Default: 20.")
    @Nullable
    String seconds;
}
