package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Option;
import dev.vole.services.task.SchemeAnalyses;
import dev.vole.services.task.SpaceOptions;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;

/** The explicit scheme of a model in space, held against its equations. */
final class GridAuditView implements View {
    private static final Option<Double> STEP = ModelOptions.STEP.withDefaultText("automatic");

    @Override
    public String name() {
        return "schemes";
    }

    @Override
    public String title() {
        return "Schemes";
    }

    @Override
    public String hint() {
        return "Give the grid and the step of a paper's finite differences.";
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return List.of(new FormField.Entry(SpaceOptions.GRID), new FormField.Entry(STEP));
    }

    @Override
    public List<Task> stages(ViewState state) {
        return List.of(new Task(
                SchemeAnalyses.CONSISTENCY, state.setup().and(state.settings().only(SpaceOptions.GRID, STEP))));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        return Display.of(results.get(0), results.get(0).figure());
    }

    @Override
    public ViewState restored(ViewState state, Task task) {
        return View.super
                .restored(state, task)
                .change(settings -> settings.and(task.options().only(STEP)));
    }
}
