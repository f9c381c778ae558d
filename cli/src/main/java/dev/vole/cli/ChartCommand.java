package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.chart.ShardFile;
import dev.vole.services.output.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "chart",
        description = "Chart periods, chaos and the largest exponent over a parameter plane.",
        footer = {
            "  vole chart henon --vary a=0:2 --vary b=-0.5:0.5 --plot periods.png --plot-exponent exponent.png",
            "  vole chart henon --vary a=0:2:4000 --vary b=-0.5:0.5:4000 --shard 3/16 --out part3.shard"
        })
final class ChartCommand extends ResultCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "p=FROM:TO[:POINTS]",
            description = "Twice: the parameter across, and the one up.")
    List<String> vary = new ArrayList<>();

    @Mixin
    SpanOptions span = new SpanOptions();

    @Option(names = "--plot-exponent", paramLabel = "FILE", description = "Save the picture of the largest exponent.")
    List<Path> exponentPlots = new ArrayList<>();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Compute part I of N, counted from 1, for 'vole merge'.")
    @Nullable
    String shard;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to save the shard. Default: chart-I-of-N.shard.")
    @Nullable
    Path file;

    @Override
    List<Consumer<Result>> furtherOutputs() {
        if (shard != null && !(outputs.plots.isEmpty() && exponentPlots.isEmpty())) {
            throw new InvalidInputException("a shard has no picture; give --plot to 'vole merge'");
        }
        if (shard == null && file == null) {
            return List.of();
        }
        OutputFile part = output(
                file != null ? file : Path.of("chart-" + requireNonNull(shard).replace("/", "-of-") + ".shard"));
        return List.of(result -> part.write(out -> ShardFile.write((ChartResult) result, out)));
    }
}
