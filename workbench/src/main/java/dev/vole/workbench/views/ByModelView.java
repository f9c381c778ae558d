package dev.vole.workbench.views;

import dev.vole.analysis.dynamics.Need;
import dev.vole.model.interval.Interval;
import dev.vole.services.Result;
import dev.vole.services.option.Options;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.Optional;

/** One tab with two views: the usual one for a model that meets some need, and another for the rest. */
record ByModelView(Need need, View usual, View other) implements View {
    @Override
    public View shown(ViewState state) {
        return (state.dynamics().has(need) ? usual : other).shown(state);
    }

    @Override
    public String name() {
        return usual.name();
    }

    @Override
    public String title() {
        return usual.title();
    }

    @Override
    public String hint() {
        return usual.hint();
    }

    @Override
    public double pictureShare() {
        return usual.pictureShare();
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return shown(state).fields(state);
    }

    @Override
    public List<Task> stages(ViewState state) {
        return shown(state).stages(state);
    }

    @Override
    public List<Task> finalTasks(ViewState state) {
        return shown(state).finalTasks(state);
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        return shown(state).display(state, results);
    }

    @Override
    public ViewState click(ViewState state, PlotPoint point) {
        return shown(state).click(state, point);
    }

    @Override
    public ViewState select(ViewState state, List<String> columns, List<String> row, int column) {
        return shown(state).select(state, columns, row, column);
    }

    @Override
    public Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        return shown(state).zoom(state, figure, panel, across, up);
    }

    @Override
    public Options withoutZoom(Options settings) {
        return other.withoutZoom(usual.withoutZoom(settings));
    }

    @Override
    public Options withoutBrowsing(Options settings) {
        return other.withoutBrowsing(usual.withoutBrowsing(settings));
    }

    @Override
    public ViewState restored(ViewState state, Task task) {
        return shown(state).restored(state, task);
    }
}
