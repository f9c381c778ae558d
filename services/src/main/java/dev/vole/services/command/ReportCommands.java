package dev.vole.services.command;

import dev.vole.analysis.Execution;
import dev.vole.services.Version;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.document.Part;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.input.CommandText;
import dev.vole.services.input.Examples;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Models;
import dev.vole.services.input.OptionNames;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import dev.vole.services.output.OutputFile;
import dev.vole.services.report.AnalyzeRequest;
import dev.vole.services.report.Budget;
import dev.vole.services.report.Report;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.services.task.Analysis;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.PlaneAnalyses;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.SweepAnalyses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The commands that write a report into a folder. */
final class ReportCommands {
    private static final Option<Path> FOLDER = Option.of(
                    "out", "DIR", ValueType.PATH, "Folder", "The folder for the report.")
            .withDefault(Path.of("study"));

    private static final Option<List<FigureFormat>> FORMATS = Option.of(
            "format",
            "pdf,svg",
            ValueType.oneOf(FigureFormat.class).commaSeparated(),
            "Formats",
            "Save each figure in these formats as well as PNG.");

    private static final Option<Boolean> LATEX =
            Option.flag("latex", "LaTeX", "Write report.tex too, a fragment for a paper, with the figures as PDF.");

    private static final Option<Double> BUDGET = Budget.OPTION.withDefault(Budget.USUAL.factor());

    /** What every report takes. */
    private static final List<Option<?>> COMMON = Stream.concat(
                    Stream.of(FOLDER, FORMATS, LATEX, Invocation.JSON, Invocation.THREADS), FigureOptions.ALL.stream())
            .toList();

    private static final Option<String> STUDY = Option.of(
                    "STUDY", "STUDY", ValueType.TEXT, "Study", "A study file, or the name of a bundled one.")
            .asRequired();

    static final Command ANALYZE = new Command(
            Analysis.named(
                            "analyze",
                            "Write the whole study as a report with figures and data.",
                            "vole analyze prey-refuge --scheme euler --vary dt=2.5:2.99 --out study",
                            "vole analyze my-model.vole --out study --format pdf,svg")
                    .withArguments(Invocation.MODEL)
                    .with(PlaneAnalyses.VARY.describedAs(
                            "The parameter to vary, dt included. A second adds their plane."))
                    .with(SweepAnalyses.SAMPLING)
                    .with(StabilityAnalyses.INFECTED, BUDGET)
                    .with(COMMON),
            call -> publish(
                    call,
                    "analyze",
                    Invocation.MODEL,
                    call.options().get(Invocation.MODEL),
                    request(call.options(), call.origin())::run));

    static final Command RUN = new Command(
            Usage.of(
                            "run",
                            "Replay a saved study, with no display, into a report.",
                            "vole run prey-refuge.study --out figures --format pdf")
                    .withArguments(STUDY)
                    .with(Budget.OPTION
                            .describedAs("Allow each result N times the work of the largest section of 'vole analyze'.")
                            .withDefaultText("no limit"))
                    .with(COMMON),
            ReportCommands::replay);

    private ReportCommands() {}

    private static AnalyzeRequest request(Options typed, Origin origin) {
        Options spelt = OptionNames.respelt(typed, ANALYZE.usage().options(), origin);
        Options given = spelt.with(
                ModelOptions.STROBOSCOPIC,
                ModelOptions.isPeriodic(
                        spelt,
                        origin,
                        spelt.get(PlaneAnalyses.VARY).stream()
                                .map(Values.Sweep::range)
                                .toList()));
        List<Values.Sweep> sweeps = given.get(PlaneAnalyses.VARY);
        Optional<ChartRequest> plane =
                sweeps.size() < 2 ? Optional.empty() : Optional.of(PlaneAnalyses.chart(given, origin));
        Subject subject = plane.map(ChartRequest::subject).orElseGet(() -> SweepAnalyses.subject(given, origin));
        return new AnalyzeRequest(
                subject,
                sweeps.stream().findFirst().map(sweep -> SweepAnalyses.diagram(given, subject, sweep)),
                plane,
                new Budget(given.get(BUDGET)),
                given.find(StabilityAnalyses.INFECTED).orElse(List.of()));
    }

    private static void replay(Invocation call) throws IOException {
        String name = call.options().get(STUDY);
        String file = Models.file(name).isEmpty() && Examples.studies().contains(name + Study.EXTENSION)
                ? name + Study.EXTENSION
                : name;
        Study study = Studies.open(file);
        Optional<Budget> budget = call.options().find(Budget.OPTION).map(Budget::new);
        publish(call, "run", STUDY, file, execution -> Studies.replay(study, file, budget, execution));
    }

    /** Checks the folder, makes the report, writes it and prints its summary. */
    private static void publish(
            Invocation call, String name, Option<String> argument, String input, Function<Execution, Report> maker)
            throws IOException {
        Path folder = call.options().get(FOLDER);
        Set<FigureFormat> formats = new HashSet<>(call.options().get(FORMATS));
        List<Path> inputs = Models.file(input).stream().toList();
        Path page = OutputFile.checked(folder.resolve(Report.PAGE), inputs).path();
        // Where the report goes and how it is printed make no difference to it.
        String command = CommandText.of(
                name,
                input,
                call.options()
                        .without(argument, FOLDER, Invocation.JSON, Invocation.THREADS)
                        .words());
        FigureOptions.check(call.options());
        Options shape = call.options().has(FigureOptions.VARIABLES)
                ? FigureOptions.checked(call.options(), Studies.model(input))
                : call.options();
        List<String> idle = new ArrayList<>();
        Report report = call.execute(execution -> {
            Report made = maker.apply(execution).madeBy(command);
            idle.addAll(FigureOptions.warnings(shape, made.figures()));
            Report finished = made.with(sheet -> FigureOptions.apply(shape, sheet));
            if (call.options().get(LATEX)) {
                formats.add(FigureFormat.PDF);
                finished.writeLatex(folder, inputs);
            }
            finished.write(folder, formats, inputs, execution);
            return finished;
        });
        call.warn(report.warnings());
        call.warn(idle);
        call.print(
                () -> Stream.concat(report.summary().stream(), Stream.of(new Part.Text("Report: " + page)))
                        .toList(),
                () -> report.json()
                        .put("version", Version.number())
                        .put("command", command)
                        .put("report", page.toString()));
    }
}
