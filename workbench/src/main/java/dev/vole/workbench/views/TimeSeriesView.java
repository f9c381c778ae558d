package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;

/** The orbit of a model with delays against time. Its state is a history, so no click can start one. */
final class TimeSeriesView implements View {
    @Override
    public String name() {
        return "portrait";
    }

    @Override
    public String title() {
        return "Portrait";
    }

    @Override
    public String hint() {
        return "Drag a delay and watch the orbit change.";
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return List.of(new FormField.Entry(OrbitAnalyses.TIME));
    }

    @Override
    public List<Task> stages(ViewState state) {
        return List.of(new Task(
                OrbitAnalyses.SIMULATE, state.setup().and(state.settings().only(OrbitAnalyses.TIME))));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        return Display.of(results.get(0), results.get(0).figure());
    }
}
