package dev.vole.workbench.views;

import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Redrawn;
import dev.vole.services.Result;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.SweepAnalyses;
import dev.vole.services.task.Task;
import dev.vole.services.typeset.Markup;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The orbit diagram, then the branches over it, then the exponents beneath. In space, the branches alone. */
final class BifurcationsView implements View {
    private static final Option<String> PARAMETER =
            Option.of("parameter", "p", ValueType.TEXT, SweepAnalyses.VARY.label(), SweepAnalyses.VARY.description());

    private static final Option<Integer> POINTS = Option.of(
                    "points",
                    "N",
                    ValueType.count(Limits.between(2, 100_000)),
                    "Points",
                    "The number of values of the parameter.")
            .withDefaultText("automatic");

    private static final Option<String> SHOWN =
            Option.of("shown", "x", ValueType.TEXT, "Show", "The one variable to draw.");

    /** The choice of every variable, which no name can be mistaken for. */
    private static final String ALL = "(all)";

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
        if (state.parameters().isEmpty()) {
            return List.of();
        }
        List<FormField> fields = new ArrayList<>(List.of(
                new FormField.Choice(
                        PARAMETER, state.parameterNames(), parameter(state), List.of(OrbitAnalyses.WINDOW)),
                Ranges.field(state, parameter(state), "Range")));
        if (!state.dynamics().has(Need.MIXING)) {
            return fields;
        }
        fields.add(new FormField.Entry(POINTS));
        if (state.variables().size() > 1) {
            fields.add(new FormField.Choice(SHOWN, choices(state), state.choice(SHOWN, choices(state), ALL)));
        }
        if (!state.isMap()) {
            fields.add(new FormField.Flag(SweepAnalyses.MAXIMA));
        }
        fields.addAll(
                List.of(new FormField.Flag(StabilityAnalyses.CYCLES), new FormField.Flag(SweepAnalyses.HYSTERESIS)));
        return FormField.withStroboscopic(state, fields);
    }

    private static List<String> choices(ViewState state) {
        return Stream.concat(Stream.of(ALL), state.variables().stream()).toList();
    }

    /** The variable that is shown alone, if one is. */
    private static List<String> chosen(ViewState state) {
        return Stream.of(state.choice(SHOWN, choices(state), ALL))
                .filter(name -> !name.equals(ALL))
                .toList();
    }

    @Override
    public List<Task> stages(ViewState state) {
        String name = parameter(state);
        if (!state.dynamics().has(Need.MIXING)) {
            return List.of(new Task(
                    StabilityAnalyses.BIFURCATIONS,
                    state.setupVarying(List.of(name))
                            .with(StabilityAnalyses.RANGE, Ranges.sweep(state, name, OptionalInt.empty()))));
        }
        boolean rests = state.isStroboscopic() || state.dynamics().has(Need.REST_STATES);
        boolean quick = state.isMap() && !state.isStroboscopic();
        Options base = state.setupVarying(List.of(name))
                .and(state.sampling())
                .and(state.onVariables(OrbitAnalyses.WINDOW))
                .with(SweepAnalyses.MAXIMA, !state.isMap() && state.settings().has(SweepAnalyses.MAXIMA));
        Options coarse = base.with(SweepAnalyses.VARY, Ranges.sweep(state, name, OptionalInt.of(quick ? 512 : 256)));
        Options fine = base.with(
                        SweepAnalyses.VARY,
                        Ranges.sweep(state, name, state.settings().count(POINTS)))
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
    public List<Task> finalTasks(ViewState state) {
        return View.super.finalTasks(state).stream()
                .map(task -> new Task(task.analysis(), task.options().with(FigureOptions.VARIABLES, chosen(state))))
                .toList();
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result result = results.get(results.size() - 1);
        double value = state.value(parameter(state));
        Figure marked = result.figure()
                .only(chosen(state))
                .fixed()
                .withLayers((panel, layers) -> Stream.concat(
                                layers.stream(),
                                Stream.of(new Layer.Cursor(
                                        panel == 0
                                                ? Markup.withValues(parameter(state) + " = " + Numbers.brief(value))
                                                : "",
                                        value)))
                        .toList());
        return Display.of(result, marked)
                .saying(
                        result instanceof Redrawn annotated && !annotated.more().isEmpty()
                                ? annotated.more()
                                : result instanceof BifurcationsResult branches
                                        ? branches.findings()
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
        if (!state.dynamics().has(Need.MIXING)) {
            return Optional.of(pinned(state, Ranges.allowed(state, parameter(state), across)));
        }
        Map<String, Interval> window = state.onVariables(OrbitAnalyses.WINDOW).get(OrbitAnalyses.WINDOW);
        List<String> shown = chosen(state).isEmpty() ? state.variables() : chosen(state);
        if (panel < Math.min(shown.size(), Figure.MAX_PANELS)) {
            window.put(shown.get(panel), Ranges.rounded(up));
        }
        return Optional.of(pinned(state, Ranges.allowed(state, parameter(state), across))
                .change(settings -> settings.with(OrbitAnalyses.WINDOW, window)));
    }

    @Override
    public Options withoutZoom(Options settings) {
        return Ranges.unpinned(settings).without(OrbitAnalyses.WINDOW);
    }
}
