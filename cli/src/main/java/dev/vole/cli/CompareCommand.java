package dev.vole.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Audit several schemes side by side, and recommend one with a safe step.",
        footer = {
            "  vole compare habitat-complexity --dt 0.23 --plot series.png --plot-errors errors.png",
            "  vole compare harvest-refuge --scheme euler,rk4,published --dt 0.9 --set e=0.65",
            "%n--scheme takes a list here; without it, all are tried."
        })
final class CompareCommand extends ResultCommand {
    @Option(names = "--plot-errors", paramLabel = "FILE", description = "Save the figure of error against step.")
    List<Path> errorPlots = new ArrayList<>();
}
