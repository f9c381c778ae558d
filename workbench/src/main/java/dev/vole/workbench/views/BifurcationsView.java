package dev.vole.workbench.views;

import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Redrawn;
import dev.vole.services.Result;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.SweepAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The orbit diagram, then the branches over it, then the exponents beneath. */
final class BifurcationsView implements View {
    private static final Option<String> PARAMETER =
            Option.of("parameter", "p", ValueType.TEXT, SweepAnalyses.VARY.label(), SweepAnalyses.VARY.description());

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
                PARAMETER, state.parameterNames(), Ranges.candidates(state).get(0));
    }

    private static Interval range(ViewState state) {
        return Ranges.of(state, parameter(state));
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return state.parameters().isEmpty()
                ? List.of()
                : FormField.withStroboscopic(
                        state,
                        List.of(
                                new FormField.Choice(
                                        PARAMETER,
                                        state.parameterNames(),
                                        parameter(state),
                                        List.of(OrbitAnalyses.WINDOW)),
                                Ranges.field(state, parameter(state), "Range"),
                                new FormField.Flag(StabilityAnalyses.CYCLES),
                                new FormField.Flag(SweepAnalyses.HYSTERESIS)));
    }

    @Override
    public List<Task> stages(ViewState state) {
        String name = parameter(state);
        boolean rests = state.isStroboscopic() || state.dynamics().has(Need.REST_STATES);
        boolean quick = state.isMap() && !state.isStroboscopic();
        Options base =
                state.setupVarying(List.of(name)).and(state.sampling()).and(state.onVariables(OrbitAnalyses.WINDOW));
        Options coarse = base.with(SweepAnalyses.VARY, Ranges.sweep(state, name, OptionalInt.of(quick ? 512 : 256)));
        Options fine = base.with(SweepAnalyses.VARY, Ranges.sweep(state, name, OptionalInt.empty()))
                .and(state.settings().only(SweepAnalyses.HYSTERESIS))
                .with(SweepAnalyses.BRANCHES, rests);
        Options full = fine.with(SweepAnalyses.EXPONENTS, true)
                .with(StabilityAnalyses.CYCLES, state.settings().has(StabilityAnalyses.CYCLES) && rests);
        return Stream.of(
                        quick
                                ? coarse.with(SweepAnalyses.TRANSIENT, 2000.0).with(SweepAnalyses.KEEP, 100)
                                : coarse.with(SweepAnalyses.KEEP, 60),
                        fine,
                        full)
                .map(options -> new Task(SweepAnalyses.DIAGRAM, options))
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
        return Ranges.pinned(state, parameter(state), range);
    }

    @Override
    public Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        Map<String, Interval> window = state.onVariables(OrbitAnalyses.WINDOW).get(OrbitAnalyses.WINDOW);
        if (panel < Math.min(state.variables().size(), Figure.MAX_PANELS)) {
            window.put(state.variables().get(panel), Ranges.rounded(up));
        }
        return Optional.of(pinned(state, Ranges.allowed(state, parameter(state), across))
                .change(settings -> settings.with(OrbitAnalyses.WINDOW, window)));
    }

    @Override
    public Options withoutZoom(Options settings) {
        return Ranges.unpinned(settings).without(OrbitAnalyses.WINDOW);
    }
}
