package dev.vole.services.command;

import dev.vole.analysis.NoAnswerException;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.chart.ShardFile;
import dev.vole.services.document.Part;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import dev.vole.services.output.OutputFile;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.Analysis;
import dev.vole.services.task.Output;
import dev.vole.services.task.PlaneAnalyses;
import dev.vole.services.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The commands that print a result, and save its data and figures. */
final class ResultCommands {
    /** What every result can save. */
    private static final List<Output> COMMON = List.of(Output.DATA, Output.FIGURE);

    private static final Option<List<Path>> SHARDS = Option.of(
                    "SHARD", "SHARD", ValueType.PATH.repeated(), "Shards", "The files that 'vole chart --shard' wrote.")
            .asRequired();

    private static final List<Output> OF_SHARDS = List.of(PlaneAnalyses.EXPONENT_FIGURE);

    static final Command MERGE = new Command(
            saving(
                    Usage.of(
                                    "merge",
                                    "Join the shards of a chart into the result of one run.",
                                    "vole merge part*.shard --plot periods.png --csv chart.csv")
                            .withArguments(SHARDS),
                    OF_SHARDS),
            ResultCommands::merge);

    private ResultCommands() {}

    static Command of(Analysis analysis) {
        return new Command(
                saving(analysis.usage().withArguments(Invocation.MODEL), analysis.outputs())
                        .with(Invocation.THREADS),
                call -> run(analysis, call));
    }

    /** Adds the options that say where a result goes. */
    private static Usage saving(Usage usage, List<Output> further) {
        return usage.with(Stream.concat(COMMON.stream(), further.stream())
                        .<Option<?>>map(Output::option)
                        .toList())
                .with(Invocation.JSON);
    }

    private static List<Consumer<Result>> plan(List<Output> further, Options given, Function<Path, OutputFile> check) {
        return Stream.concat(further.stream(), COMMON.stream())
                .flatMap(output -> output.planner().plan(given, check).stream())
                .toList();
    }

    private static void run(Analysis analysis, Invocation call) throws IOException {
        Request<?> request =
                new Task(analysis, call.options().only(analysis.usage().options())).request(call.origin());
        List<Consumer<Result>> saves = plan(analysis.outputs(), call.options(), call::output);
        StartWarnings warnings = StartWarnings.of(request);
        call.warn(warnings.texts());
        Result result = call.execute(request::runLogged);
        saves.forEach(save -> save.accept(result));
        // Whoever has saved something needs no advice on how to.
        call.print(
                () -> warnings.addedTo(result.summary()).stream()
                        .filter(part -> saves.isEmpty() || !(part instanceof Part.Hint))
                        .toList(),
                () -> warnings.addedTo(result.json()));
        result.failure().ifPresent(failure -> {
            throw new NoAnswerException(failure);
        });
    }

    private static void merge(Invocation call) throws IOException {
        List<Path> files = call.options().get(SHARDS);
        List<Consumer<Result>> saves = plan(OF_SHARDS, call.options(), path -> OutputFile.checked(path, files));
        ChartResult result = ShardFile.merge(files);
        saves.forEach(save -> save.accept(result));
        // A shard does not hold the start; the run that made it gave any warning.
        call.print(result::summary, () -> result.json().append("warnings", List.of()));
    }
}
