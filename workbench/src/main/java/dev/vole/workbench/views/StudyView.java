package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.study.Study;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The results listed in the study, one at a time. Each has its own values, whatever the sliders say. */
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

    /** {@return the result that is chosen, if the study has any} */
    public static Optional<Study.Entry> chosen(ViewState state) {
        return Stream.concat(
                        state.entries().stream()
                                .filter(entry -> state.settings().texts(RESULT).contains(entry.name())),
                        state.entries().stream())
                .findFirst();
    }

    /** {@return the settings with a result chosen} */
    public static Options choose(Options settings, String name) {
        return settings.with(RESULT, name);
    }

    /** {@return whether the settings name a result that the study no longer has} */
    public static boolean isStale(ViewState state) {
        return state.settings().has(RESULT)
                && state.entries().stream()
                        .noneMatch(entry -> state.settings().texts(RESULT).contains(entry.name()));
    }

    @Override
    public List<Task> stages(ViewState state) {
        return List.of(chosen(state)
                .orElseThrow(() -> new InvalidInputException("this study lists no result yet; in any view press Keep"))
                .task());
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result result = results.get(0);
        Study.Entry entry = chosen(state).orElseThrow();
        List<Part> parts = new ArrayList<>(List.of(new Part.Code(entry.task().toString())));
        parts.addAll(Display.findings(result));
        return Display.of(result, result.figure()).saying(parts);
    }
}
