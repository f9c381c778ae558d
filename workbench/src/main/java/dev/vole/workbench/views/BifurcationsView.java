package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Redrawn;
import dev.vole.services.Result;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.task.Options;
import dev.vole.services.task.Task;
import dev.vole.services.task.Values;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The orbit diagram, then the branches over it, then the exponents beneath. */
final class BifurcationsView implements View {
    @Override
    public String name() {
        return "bifurcations";
    }

    @Override
    public String title() {
        return "Bifurcations";
    }

    @Override
    public String hint() {
        return "Click to move the parameter there. Scroll to zoom, drag to pan.";
    }

    private static String parameter(ViewState state) {
        if (state.parameters().isEmpty()) {
            throw new InvalidInputException("this model has no parameter to vary; declare one with 'param'");
        }
        return state.choice(
                "parameter", state.parameterNames(), Ranges.candidates(state).get(0));
    }

    /** A range belongs to the parameter that it was chosen for. */
    private static Interval range(ViewState state) {
        return Ranges.of(state, "range-" + parameter(state), parameter(state));
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return state.parameters().isEmpty()
                ? List.of()
                : List.of(
                        new FormField.Choice(
                                "parameter", "Vary", state.parameterNames(), parameter(state), List.of("window")),
                        new FormField.Entry(
                                "range-" + parameter(state),
                                "Range",
                                Values.text(Ranges.usual(state, parameter(state)))),
                        new FormField.Flag("cycles", "Cycles"),
                        new FormField.Flag("hysteresis", "Sweep up and down"));
    }

    @Override
    public List<Task> stages(ViewState state) {
        String name = parameter(state);
        Options base = state.setupVarying(List.of(name)).and(state.onVariables("window"));
        Options coarse = base.with("vary", Ranges.vary(name, range(state), state.isMap() ? 512 : 40));
        Options fine = base.with("vary", Ranges.vary(name, range(state), 0))
                .and(state.settings().only("hysteresis"))
                .flag("branches", !state.system().isForced());
        Options full = fine.flag("exponents", true)
                .flag(
                        "cycles",
                        state.settings().has("cycles") && !state.system().isForced());
        return Stream.of(state.isMap() ? coarse.with("transient", 2000).with("keep", 100) : coarse, fine, full)
                .map(options -> new Task("diagram", options))
                .toList();
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result result = results.get(results.size() - 1);
        double value = state.value(parameter(state));
        Figure marked = result.figure()
                .fixed()
                .withLayers((panel, layers) -> Stream.concat(
                                layers.stream(),
                                Stream.of(new Layer.Guide(
                                        panel == 0 ? Axis.typeset(parameter(state)) + " = " + Numbers.brief(value) : "",
                                        value)))
                        .toList());
        return Display.of(result, marked)
                .saying(
                        result instanceof Redrawn annotated && !annotated.more().isEmpty()
                                ? annotated.more()
                                : Display.findings(result).subList(0, 1));
    }

    @Override
    public ViewState click(ViewState state, PlotPoint point) {
        return Ranges.moved(pinned(state, range(state)), parameter(state), range(state), point.across());
    }

    private static ViewState pinned(ViewState state, Interval range) {
        return state.change(settings -> settings.with("range-" + parameter(state), Values.text(range)));
    }

    @Override
    public Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        Map<String, Interval> window = state.onVariables("window").window();
        if (panel < Math.min(state.variables().size(), Figure.MAX_PANELS)) {
            window.put(state.variables().get(panel), Ranges.rounded(up));
        }
        return Optional.of(pinned(state, Ranges.allowed(state, parameter(state), across))
                .change(settings -> settings.with("window", Values.text(window))));
    }

    @Override
    public List<String> zoomSettings() {
        return List.of("window", "range");
    }
}
