package dev.vole.cli;

import dev.vole.services.chart.ChartResult;
import dev.vole.services.chart.ShardFile;
import dev.vole.services.output.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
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
    private List<Path> files = new ArrayList<>();

    @Mixin
    private OutputOptions outputs = new OutputOptions();

    @Option(names = "--plot-exponent", paramLabel = "FILE", description = "Save the picture of the largest exponent.")
    private List<Path> exponentPlots = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Function<Path, OutputFile> check = path -> OutputFile.checked(path, files);
        List<Consumer<ChartResult>> saves = new ArrayList<>(outputs.saves(check));
        saves.addAll(outputs.figures(exponentPlots, check, ChartResult::exponentFigure));
        ChartResult result = ShardFile.merge(files);
        saves.forEach(save -> save.accept(result));
        print(result::summary, result::json);
        return 0;
    }
}
