package dev.vole.services.command;

import dev.vole.analysis.NoAnswerException;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.chart.ShardFile;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import dev.vole.services.output.OutputFile;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.Analysis;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.Output;
import dev.vole.services.task.PlaneAnalyses;
import dev.vole.services.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
                            .withArguments(SHARDS)
                            .with(FigureOptions.ALL),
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

    /** Data come first, so that they are not lost with a figure that cannot be drawn. */
    private static List<Consumer<Result>> plan(
            List<Output> further, Options given, Function<Path, OutputFile> check, Invocation call) {
        List<Output> outputs = Stream.concat(further.stream(), COMMON.stream())
                .sorted(Comparator.comparing(Output::isFigure))
                .toList();
        FigureOptions.check(given);
        List<String> idle =
                FigureOptions.ALL.stream().filter(given::has).map(Option::flag).toList();
        if (!idle.isEmpty() && outputs.stream().noneMatch(output -> output.isFigure() && given.has(output.option()))) {
            call.warn(List.of("no figure is saved for " + Words.series(idle, "and") + " to act on; add --plot FILE"));
        }
        Set<String> told = new HashSet<>();
        return outputs.stream()
                .flatMap(output -> output
                        .planner()
                        .plan(
                                given,
                                check,
                                warnings -> call.warn(
                                        warnings.stream().filter(told::add).toList()))
                        .stream())
                .toList();
    }

    private static void run(Analysis analysis, Invocation call) throws IOException {
        Task task = new Task(analysis, call.options().only(analysis.usage().options()));
        Origin origin = call.origin();
        Request<?> request = task.request(origin);
        List<Consumer<Result>> saves =
                plan(analysis.outputs(), call.options().and(task.figureOptions(origin)), call::output, call);
        StartWarnings warnings = StartWarnings.of(request);
        call.warn(warnings.texts());
        Result result = call.execute(request::runLogged);
        call.warn(result.warnings());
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
        List<Consumer<Result>> saves = plan(OF_SHARDS, call.options(), path -> OutputFile.checked(path, files), call);
        ChartResult result = ShardFile.merge(files);
        saves.forEach(save -> save.accept(result));
        // A shard does not hold the start; the run that made it gave any warning.
        call.print(result::summary, () -> result.json().append("warnings", List.of()));
    }
}
