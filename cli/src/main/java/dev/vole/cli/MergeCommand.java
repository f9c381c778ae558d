package dev.vole.cli;

import dev.vole.services.Result;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.chart.ShardFile;
import dev.vole.services.output.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "merge",
        description = "Join the shards of a chart into the result of one run.",
        footer = "  vole merge part*.shard --plot periods.png --csv chart.csv")
final class MergeCommand extends Printing {
    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "SHARD",
            description = "The files that 'vole chart --shard' wrote.")
    List<Path> files = new ArrayList<>();

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Option(names = "--plot-exponent", paramLabel = "FILE", description = "Save the picture of the largest exponent.")
    List<Path> exponentPlots = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<Consumer<Result>> saves = outputs.saves(spec(), path -> OutputFile.checked(path, files));
        ChartResult result = ShardFile.merge(files);
        saves.forEach(save -> save.accept(result));
        // A shard does not hold the start; the run that made it gave any warning.
        print(result::summary, () -> result.json().append("warnings", List.of()));
        return 0;
    }
}
