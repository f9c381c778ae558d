package dev.vole.cli;

import dev.vole.analysis.attractors.Shard;
import dev.vole.model.InvalidInputException;
import dev.vole.services.chart.ChartRequest;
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
final class ChartCommand extends ResultCommand<ChartResult> {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "p=FROM:TO[:POINTS]",
            description = "Twice: the parameter across, and the one up.")
    private List<String> vary = new ArrayList<>();

    @Mixin
    private SpanOptions span = new SpanOptions();

    @Option(names = "--plot-exponent", paramLabel = "FILE", description = "Save the picture of the largest exponent.")
    private List<Path> exponentPlots = new ArrayList<>();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Compute part I of N, counted from 1, for 'vole merge'.")
    private @Nullable String shard;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to save the shard. Default: chart-I-of-N.shard.")
    private @Nullable Path file;

    @Override
    ChartRequest request() {
        List<Arguments.Sweep> plane = Arguments.plane(vary);
        Arguments.Sweep across = plane.get(0);
        Arguments.Sweep up = plane.get(1);
        return new ChartRequest(
                subject(across.range(), up.range()),
                across.range(),
                across.points(),
                up.range(),
                up.points(),
                span.span(),
                shard());
    }

    private Shard shard() {
        if (shard == null) {
            return Shard.WHOLE;
        }
        String[] parts = shard.split("/", -1);
        if (parts.length != 2) {
            throw new InvalidInputException("--shard needs I/N, as in 3/16; not '" + shard + "'");
        }
        return new Shard(Arguments.count("--shard", parts[0]), Arguments.count("--shard", parts[1]));
    }

    @Override
    List<Consumer<ChartResult>> furtherOutputs() {
        List<Consumer<ChartResult>> further =
                new ArrayList<>(outputs.figures(exponentPlots, this::output, ChartResult::exponentFigure));
        if (shard().count() > 1 && (outputs.hasPlots() || !further.isEmpty())) {
            throw new InvalidInputException("a shard has no picture; give --plot to 'vole merge'");
        }
        if (shard != null || file != null) {
            OutputFile part = output(
                    file != null ? file : Path.of("chart-" + shard().index() + "-of-" + shard().count() + ".shard"));
            further.add(result -> part.write(out -> ShardFile.write(result, out)));
        }
        return further;
    }
}
