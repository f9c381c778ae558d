package dev.vole.services.study;

import dev.vole.analysis.Execution;
import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.Progress;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Stages;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.figure.Page;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.BeyondLimitsException;
import dev.vole.services.option.Options;
import dev.vole.services.report.Budget;
import dev.vole.services.report.Report;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Computes the results of a study, composes its figures, and makes them a report. One that fails does not stop the others. */
final class Replay {
    /** What became of one result or figure: its parts of the report, and the result itself if there is one. */
    private record Outcome(
            String name,
            String kind,
            Optional<Result> result,
            List<Part> parts,
            Json json,
            Optional<String> failure,
            List<String> warnings) {}

    private final Study study;
    private final Origin origin;
    private final Optional<Budget> budget;

    Replay(Study study, Origin origin, Optional<Budget> budget) {
        this.study = study;
        this.origin = origin;
        this.budget = budget;
    }

    Report run(Execution execution) {
        List<Study.Entry> entries = study.entries();
        entries.forEach(
                entry -> check("result " + entry.name(), () -> entry.task().request(origin)));
        study.figures().forEach(figure -> check("figure " + figure.name(), () -> Composer.check(figure, origin)));
        Execution inner = entries.size() < 2 * execution.threads()
                ? new Execution(execution.threads(), Progress.NONE)
                : Execution.serial();
        List<Outcome> results = execution.map("Results", entries.size(), k -> compute(entries.get(k), inner));
        Composer composer = new Composer(
                study,
                origin,
                entry -> results.get(entries.indexOf(entry))
                        .result()
                        .orElseThrow(() -> new NoAnswerException("its part " + entry.name() + " has none")));
        List<Outcome> figures = study.figures().stream()
                .map(figure -> compose(figure, composer))
                .toList();
        List<Outcome> all = Stream.concat(figures.stream(), results.stream()).toList();
        String title = origin.model().title();
        return new Report(
                title,
                Stream.concat(
                                Subject.of(origin).equations().stream(),
                                all.stream().flatMap(outcome -> outcome.parts().stream()))
                        .toList(),
                List.of(
                        new Part.Heading(1, title),
                        new Part.Grid(Table.of(
                                List.of("result", "command", "outcome"),
                                all.stream()
                                        .map(outcome -> Table.row(
                                                outcome.name(),
                                                outcome.kind(),
                                                outcome.failure().orElse("done")))
                                        .toList()))),
                Json.object()
                        .put("model", title)
                        .put(
                                "complete",
                                all.stream()
                                        .allMatch(outcome -> outcome.failure().isEmpty()))
                        .put("results", byName(results))
                        .put("figures", byName(figures)),
                all.stream().flatMap(outcome -> outcome.warnings().stream()).toList());
    }

    private static Json byName(List<Outcome> outcomes) {
        Json all = Json.object();
        outcomes.forEach(outcome -> all.put(outcome.name(), outcome.json()));
        return all;
    }

    /** A malformed line refuses the whole study now. A value beyond its limits fails only its own line, when that is run. */
    private static void check(String line, Runnable reading) {
        try {
            reading.run();
        } catch (BeyondLimitsException e) {
            Stages.recovered("A line of the study is beyond its limits", e);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(line + ": " + e.getMessage());
        }
    }

    private Outcome compute(Study.Entry entry, Execution execution) {
        Task task = entry.task();
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Heading(2, entry.name()), new Part.Code(task.command(origin.name()))));
        ModelOptions.warnings(task.options(), origin)
                .forEach(warning -> parts.add(new Part.Text(Words.capitalize(warning) + ".")));
        try {
            Request<?> request = task.request(origin);
            Result result = budget.isEmpty()
                    ? request.runLogged(execution)
                    : budget.get().require(entry.name(), () -> request.runLogged(execution));
            StartWarnings warnings = StartWarnings.of(request);
            Options shape = task.figureOptions(origin);
            Figure figure = result.figure();
            parts.add(picture(entry.name(), FigureOptions.apply(shape, Sheet.of(figure)), entry.caption()));
            new TreeMap<>(result.furtherFigures())
                    .forEach((name, further) -> parts.add(picture(
                            entry.name() + "_" + name,
                            FigureOptions.apply(shape.only(FigureOptions.OF_PAGE), Sheet.of(further.get())),
                            "")));
            warnings.addedTo(result.summary()).stream()
                    .filter(part -> !(part instanceof Part.Heading heading && heading.level() == 1)
                            && !(part instanceof Part.Hint))
                    .forEach(parts::add);
            result.failure().ifPresent(failure -> parts.add(new Part.Text(Words.capitalize(failure) + ".")));
            parts.add(new Part.Data(entry.name(), result.data()));
            return new Outcome(
                    entry.name(),
                    task.kind(),
                    Optional.of(result),
                    parts,
                    warnings.addedTo(result.json()),
                    result.failure(),
                    Stream.of(warnings.texts(), result.warnings(), FigureOptions.warnings(shape, List.of(figure)))
                            .flatMap(List::stream)
                            .map(text -> "result " + entry.name() + ": " + text)
                            .toList());
        } catch (NoAnswerException | InvalidInputException e) {
            return failed(entry.name(), task.kind(), parts, e);
        }
    }

    private static Outcome compose(Composition figure, Composer composer) {
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(2, figure.name())));
        try {
            parts.add(picture(figure.name(), composer.sheet(figure), figure.caption()));
            return new Outcome(
                    figure.name(),
                    Words.of(figure.kind()),
                    Optional.empty(),
                    parts,
                    Json.object().put("kind", figure.kind()).put("parts", figure.parts()),
                    Optional.empty(),
                    composer.warnings(figure).stream()
                            .map(text -> "figure " + figure.name() + ": " + text)
                            .toList());
        } catch (NoAnswerException | InvalidInputException e) {
            return failed(figure.name(), Words.of(figure.kind()), parts, e);
        }
    }

    /** A page that is too small fails its own line now, and not the whole report when that is written. */
    private static Part picture(String name, Sheet sheet, String caption) {
        if (!sheet.page().equals(Page.USUAL)) {
            FigureFormat.PNG.check(sheet);
        }
        return new Part.Picture(name, sheet, caption);
    }

    private static Outcome failed(String name, String kind, List<Part> parts, RuntimeException cause) {
        String reason = String.valueOf(cause.getMessage());
        parts.add(new Part.Text("No answer: " + reason + "."));
        return new Outcome(
                name,
                kind,
                Optional.empty(),
                parts,
                Json.object().put("failure", reason),
                Optional.of(reason),
                List.of());
    }
}
