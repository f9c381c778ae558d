package dev.vole.workbench.views;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.task.Options;
import dev.vole.services.task.Task;
import dev.vole.services.task.Values;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The portrait, beside the time series of the orbit last started. */
final class PortraitView implements View {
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
        return "Click to start an orbit. Scroll to zoom, drag to pan.";
    }

    @Override
    public List<FormField> fields(ViewState state) {
        List<FormField> fields = new ArrayList<>();
        if (state.variables().size() > 2) {
            fields.add(new FormField.Choice(
                    "across", "Across", state.variables(), axes(state).get(0), List.of()));
            fields.add(
                    new FormField.Choice("up", "Up", others(state), axes(state).get(1), List.of()));
        }
        fields.add(new FormField.Entry(length(state), state.isMap() ? "Steps" : "Time", "automatic"));
        if (state.variables().size() > 1) {
            fields.add(new FormField.Flag("basins", "Basins"));
        }
        fields.add(new FormField.Clear("from", "Clear orbits"));
        return fields;
    }

    private static String length(ViewState state) {
        return state.isMap() ? "steps" : "time";
    }

    private static List<String> others(ViewState state) {
        String across =
                state.choice("across", state.variables(), state.variables().get(0));
        return state.variables().stream().filter(name -> !name.equals(across)).toList();
    }

    private static List<String> axes(ViewState state) {
        return Stream.concat(
                        Stream.of(state.choice(
                                "across", state.variables(), state.variables().get(0))),
                        others(state).stream().limit(1).map(usual -> state.choice("up", others(state), usual)))
                .toList();
    }

    @Override
    public List<Task> stages(ViewState state) {
        Options both = state.setup().and(state.settings().only(length(state)));
        Options starts = state.onVariables("from");
        Options portrait = both.and(starts)
                .and(state.onVariables("window"))
                .with("axes", state.variables().size() > 2 ? String.join(",", axes(state)) : "");
        Map<String, Double> start = state.setup().assignments("init");
        starts.eachAssignment("from").stream().reduce((earlier, later) -> later).ifPresent(start::putAll);
        List<Task> tasks = new ArrayList<>(
                List.of(new Task("portrait", portrait), new Task("simulate", both.with("init", Values.text(start)))));
        if (state.settings().has("basins") && state.variables().size() > 1) {
            tasks.add(new Task("portrait", portrait.flag("basins", true)));
        }
        return tasks;
    }

    @Override
    public List<Task> finalTasks(ViewState state) {
        List<Task> stages = stages(state);
        return List.of(stages.get(stages.size() > 2 ? 2 : 0), stages.get(1));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result portrait = results.get(results.size() > 2 ? 2 : 0);
        return results.size() == 1
                ? Display.of(portrait, portrait.figure())
                : Display.of(
                                portrait,
                                portrait.figure(),
                                results.get(1).figure().titled("Time series"))
                        .with(results.get(1).data());
    }

    @Override
    public ViewState click(ViewState state, PlotPoint point) {
        return point.figure() > 0
                ? state
                : state.change(settings -> settings.plus(
                        "from",
                        Values.text(byAxis(state, Numbers.round(point.across(), 5), Numbers.round(point.up(), 5)))));
    }

    @Override
    public Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        return figure > 0
                ? Optional.empty()
                : Optional.of(state.change(settings -> settings.with(
                        "window", Values.text(byAxis(state, Ranges.rounded(across), Ranges.rounded(up))))));
    }

    private static Map<String, Object> byAxis(ViewState state, Object across, Object up) {
        Map<String, Object> values = new LinkedHashMap<>();
        axes(state).forEach(name -> values.put(name, values.isEmpty() ? across : up));
        return values;
    }

    @Override
    public List<String> zoomSettings() {
        return List.of("window");
    }
}
