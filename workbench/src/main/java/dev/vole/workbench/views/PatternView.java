package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.SpaceOptions;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The pattern of a model in space, which is shown while it grows. */
final class PatternView implements View {
    private static final List<Option<?>> SETTINGS = List.of(
            OrbitAnalyses.TIME, SpaceOptions.GRID, SpaceOptions.PERTURB, SpaceOptions.SEED, SpaceOptions.TOLERANCE);

    @Override
    public String name() {
        return "portrait";
    }

    @Override
    public String title() {
        return "Pattern";
    }

    @Override
    public String hint() {
        return "Drag a slider and watch the pattern grow.";
    }

    private static Options usual(ViewState state) {
        Subject subject = ModelOptions.subject(state.setup(), state.origin());
        return SpaceOptions.lively(subject.whole().inSpace().orElseThrow());
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return SETTINGS.stream()
                .<FormField>map(option -> new FormField.Entry(
                        option.equals(SpaceOptions.PERTURB)
                                ? SpaceOptions.PERTURB.withDefaultText("if uniform")
                                : option))
                .toList();
    }

    @Override
    public List<Task> stages(ViewState state) {
        Options own = state.settings().only(SETTINGS);
        return List.of(new Task(
                OrbitAnalyses.SIMULATE,
                state.setup().and(own.has(SpaceOptions.PERTURB) ? own : own.and(usual(state)))));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result result = results.get(0);
        return Display.of(
                result,
                Stream.concat(
                                Stream.of(result.figure()),
                                Stream.ofNullable(result.furtherFigures().get("profile"))
                                        .map(Supplier::get))
                        .toArray(Figure[]::new));
    }
}
