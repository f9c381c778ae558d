package dev.vole.services.study;

import dev.vole.analysis.Execution;
import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.Progress;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.support.Stages;
import dev.vole.model.text.ModelReader;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Models;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.BeyondLimitsException;
import dev.vole.services.output.OutputFile;
import dev.vole.services.report.Budget;
import dev.vole.services.report.Report;
import dev.vole.services.start.StartWarnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Opens and replays studies. */
public final class Studies {
    private Studies() {}

    /** {@return the study in a file or a bundled example; a bare model is a study with nothing set} */
    public static Study open(String name) {
        return Stages.timed("Reading " + name, () -> readStudy(name));
    }

    private static Study readStudy(String name) {
        String text = Models.text(name);
        return StudyFile.isStudy(text) || name.endsWith(Study.EXTENSION)
                ? StudyFile.parse(text, name)
                : Study.of(ModelReader.translate(text, name));
    }

    /** {@return the model in a file or a bundled example, or that of a study} */
    public static Origin model(String name) {
        return Stages.timed("Reading the model " + name, () -> readModel(name));
    }

    private static Origin readModel(String name) {
        String text = Models.text(name);
        return new Origin(
                name,
                StudyFile.isStudy(text) || name.endsWith(Study.EXTENSION)
                        ? model(StudyFile.parse(text, name), name)
                        : ModelReader.parse(text, name));
    }

    private static Model model(Study study, String name) {
        return ModelReader.parse(study.model(), "the model of " + name);
    }

    /** Saves a study, whole or not at all. */
    public static void save(Study study, Path file) {
        OutputFile.checked(file, List.of()).writeText(out -> out.write(StudyFile.write(study)));
    }

    /** {@return every result of a study, as a report} One with no answer is reported as such, and the others stand. */
    public static Report replay(Study study, String name, Execution execution) {
        return replay(study, name, Optional.empty(), execution);
    }

    /** {@return the same, where a result that needs more work than a budget allows has no answer} */
    public static Report replay(Study study, String name, Optional<Budget> budget, Execution execution) {
        if (study.entries().isEmpty()) {
            throw new InvalidInputException(name
                    + " has no result to compute; save a study from the workbench, or use 'vole analyze' on a model");
        }
        Origin origin = new Origin(name, model(study, name));
        List<Supplier<Request<?>>> requests =
                study.entries().stream().map(entry -> request(entry, origin)).toList();
        Execution inner = requests.size() < 2 * execution.threads()
                ? new Execution(execution.threads(), Progress.NONE)
                : Execution.serial();
        List<Outcome> outcomes = execution.map(
                "Results", requests.size(), k -> run(study.entries().get(k), requests.get(k), origin, budget, inner));
        List<List<Object>> rows = IntStream.range(0, outcomes.size())
                .mapToObj(k -> Table.row(
                        study.entries().get(k).name(),
                        study.entries().get(k).task().kind(),
                        outcomes.get(k).failure().orElse("done")))
                .toList();
        Json results = Json.object();
        IntStream.range(0, outcomes.size())
                .forEach(k -> results.put(
                        study.entries().get(k).name(), outcomes.get(k).json()));
        return new Report(
                origin.model().title(),
                Stream.concat(
                                Subject.of(origin).equations().stream(),
                                outcomes.stream().flatMap(outcome -> outcome.parts().stream()))
                        .toList(),
                List.of(
                        new Part.Heading(1, origin.model().title()),
                        new Part.Grid(Table.of(List.of("result", "command", "outcome"), rows))),
                Json.object()
                        .put("model", origin.model().title())
                        .put(
                                "complete",
                                outcomes.stream()
                                        .allMatch(outcome -> outcome.failure().isEmpty()))
                        .put("results", results),
                outcomes.stream()
                        .flatMap(outcome -> outcome.warnings().stream())
                        .toList());
    }

    /** A malformed line refuses the whole study now. A value beyond its limits fails only its own result, when that is run. */
    private static Supplier<Request<?>> request(Study.Entry entry, Origin origin) {
        try {
            Request<?> request = entry.task().request(origin);
            return () -> request;
        } catch (BeyondLimitsException e) {
            return () -> {
                throw e;
            };
        } catch (InvalidInputException e) {
            throw new InvalidInputException("result " + entry.name() + ": " + e.getMessage());
        }
    }

    private record Outcome(List<Part> parts, Json json, Optional<String> failure, List<String> warnings) {}

    private static Outcome run(
            Study.Entry entry,
            Supplier<Request<?>> asked,
            Origin origin,
            Optional<Budget> budget,
            Execution execution) {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(2, entry.name()), new Part.Code(entry.task().command(origin.name()))));
        ModelOptions.warnings(entry.task().options(), origin)
                .forEach(warning -> parts.add(new Part.Text(Words.capitalize(warning) + ".")));
        try {
            Request<?> request = asked.get();
            Result result = budget.isEmpty()
                    ? request.runLogged(execution)
                    : budget.get().require(entry.name(), () -> request.runLogged(execution));
            StartWarnings warnings = StartWarnings.of(request);
            parts.add(new Part.Picture(entry.name(), result.figure(), entry.caption()));
            new TreeMap<>(result.furtherFigures())
                    .forEach(
                            (name, figure) -> parts.add(new Part.Picture(entry.name() + "_" + name, figure.get(), "")));
            warnings.addedTo(result.summary()).stream()
                    .filter(part -> !(part instanceof Part.Heading heading && heading.level() == 1)
                            && !(part instanceof Part.Hint))
                    .forEach(parts::add);
            result.failure().ifPresent(failure -> parts.add(new Part.Text(Words.capitalize(failure) + ".")));
            parts.add(new Part.Data(entry.name(), result.data()));
            return new Outcome(
                    parts,
                    warnings.addedTo(result.json()),
                    result.failure(),
                    warnings.texts().stream()
                            .map(text -> "result " + entry.name() + ": " + text)
                            .toList());
        } catch (NoAnswerException | InvalidInputException e) {
            String reason = String.valueOf(e.getMessage());
            parts.add(new Part.Text("No answer: " + reason + "."));
            return new Outcome(parts, Json.object().put("failure", reason), Optional.of(reason), List.of());
        }
    }
}
