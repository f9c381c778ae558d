package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.figure.Sheet;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.study.Study;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The results and composed figures of the study, one at a time. Each has its own values, whatever the sliders say. */
public final class StudyView implements View {
    private static final Option<String> RESULT =
            Option.of("result", "NAME", ValueType.TEXT, "Result", "Which of the study's results to show.");

    /** Its name in study files. */
    public static final String NAME = "study";

    StudyView() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Study";
    }

    @Override
    public String hint() {
        return "Sliders do not move these results, but an edit of the model's text does.";
    }

    /** {@return the item that is chosen, if the study has any} */
    public static Optional<StudyItem> chosen(ViewState state) {
        return named(state).or(() -> StudyItem.of(state).stream().findFirst());
    }

    private static Optional<StudyItem> named(ViewState state) {
        return StudyItem.of(state).stream()
                .filter(item -> state.settings().texts(RESULT).contains(item.name()))
                .findFirst();
    }

    /** {@return the settings with a result chosen} */
    public static Options choose(Options settings, String name) {
        return settings.with(RESULT, name);
    }

    /** {@return whether the settings name a result that the study no longer has} */
    public static boolean isStale(ViewState state) {
        return state.settings().has(RESULT) && named(state).isEmpty();
    }

    @Override
    public List<Task> stages(ViewState state) {
        return chosen(state)
                .orElseThrow(() -> new InvalidInputException("this study lists no result yet; in any view press Keep"))
                .tasks();
    }

    @Override
    public List<Task> finalTasks(ViewState state) {
        return stages(state);
    }

    @Override
    public Options figureOptions(ViewState state) {
        return chosen(state).map(StudyItem::options).orElse(Options.NONE);
    }

    /** The parts of a composed figure keep their own options. */
    @Override
    public List<Task> shapedTasks(ViewState state) {
        return chosen(state).orElse(null) instanceof StudyItem.Composed composed
                ? composed.sources().entries().stream().map(Study.Entry::task).toList()
                : View.super.shapedTasks(state);
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        StudyItem item = chosen(state).orElseThrow();
        List<Task> tasks = item.tasks();
        Supplier<Sheet> sheet = () -> item.sheet(state.origin(), task -> results.get(tasks.indexOf(task)));
        if (item instanceof StudyItem.Composed composed) {
            Display parts = new Display(
                    List.of(),
                    List.of(new Part.Code(composed.figure().toString())),
                    results.stream().map(Result::data).toList(),
                    Optional.empty());
            return results.size() < tasks.size() ? parts : parts.printed(sheet.get());
        }
        Result result = results.get(0);
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Code(shapedTasks(state).get(0).toString())));
        parts.addAll(Display.findings(result));
        return item.options().equals(Options.NONE)
                ? Display.of(result, result.figure()).saying(parts)
                : Display.of(result).saying(parts).printed(sheet.get());
    }
}
