package dev.vole.workbench.views;

import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.Result;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.curves.CurvesResult;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Pace;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.task.PlaneAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The chart of a parameter plane, coarse at once and then sharper. */
final class PlaneView implements View {
    private static final List<String> SHADES = List.of("period", "exponent");

    private static final Option<String> ACROSS =
            Option.of("across", "p", ValueType.TEXT, "Across", "The parameter on the horizontal axis.");
    private static final Option<String> UP =
            Option.of("up", "p", ValueType.TEXT, "Up", "The parameter on the vertical axis.");
    private static final Option<String> SHADE = Option.of(
            "shade", "WHAT", ValueType.TEXT, "Shade", "Colour each point by its period, or by its largest exponent.");
    private static final Option<Boolean> CURVES =
            Option.flag("curves", "Curves", "Draw the bifurcation curves over the chart.");

    private static final Option<Boolean> CYCLES = PlaneAnalyses.CYCLES;

    @Override
    public String name() {
        return "plane";
    }

    @Override
    public String title() {
        return "Parameter plane";
    }

    @Override
    public String hint() {
        return "Click to move both parameters there. Scroll to zoom, drag to pan.";
    }

    private static List<String> axes(ViewState state) {
        if (state.parameters().size() < 2) {
            throw new InvalidInputException("a plane needs two parameters, and this model has "
                    + state.parameters().size());
        }
        String across = state.choice(
                ACROSS, state.parameterNames(), Ranges.candidates(state).get(0));
        List<String> others = Ranges.candidates(state).stream()
                .filter(name -> !name.equals(across))
                .toList();
        return List.of(across, state.choice(UP, others, others.get(0)));
    }

    private static String shade(ViewState state) {
        return state.choice(SHADE, SHADES, SHADES.get(0));
    }

    @Override
    public List<FormField> fields(ViewState state) {
        if (state.parameters().size() < 2) {
            return List.of();
        }
        List<String> axes = axes(state);
        List<FormField> fields = new ArrayList<>(List.of(
                new FormField.Choice(ACROSS, state.parameterNames(), axes.get(0)),
                Ranges.field(state, axes.get(0), ""),
                new FormField.Choice(
                        UP,
                        state.parameterNames().stream()
                                .filter(name -> !name.equals(axes.get(0)))
                                .toList(),
                        axes.get(1)),
                Ranges.field(state, axes.get(1), "")));
        if (hasChart(state)) {
            fields.addAll(List.of(
                    new FormField.Choice(SHADE, SHADES, shade(state)),
                    new FormField.Flag(CURVES),
                    new FormField.Flag(CYCLES)));
        }
        return FormField.withStroboscopic(state, fields);
    }

    @Override
    public List<Task> stages(ViewState state) {
        if (!hasChart(state)) {
            return List.of(new Task(PlaneAnalyses.CURVES, plane(state, OptionalInt.empty())));
        }
        List<Integer> sides = Pace.of(ModelOptions.subject(state.setup().and(state.sampling()), state.origin()))
                .choose(List.of(48, 160, 500), List.of(16, 48, 160), List.of(8, 20, 48), List.of(8, 20, 48));
        List<Task> tasks = new ArrayList<>(sides.stream()
                .map(points -> new Task(PlaneAnalyses.CHART, plane(state, OptionalInt.of(points))))
                .toList());
        if (hasCurves(state)) {
            tasks.add(2, new Task(PlaneAnalyses.CURVES, plane(state, OptionalInt.empty())));
        }
        if (state.settings().get(CYCLES)) {
            tasks.add(
                    3,
                    new Task(
                            PlaneAnalyses.CURVES,
                            plane(state, OptionalInt.empty()).with(CYCLES, true)));
        }
        return tasks;
    }

    @Override
    public List<Task> finalTasks(ViewState state) {
        Task chart = View.super.finalTasks(state).get(0);
        return List.of(
                hasChart(state) && hasCurves(state)
                        ? new Task(
                                PlaneAnalyses.CURVES,
                                chart.options()
                                        .with(PlaneAnalyses.OVER_CHART, true)
                                        .and(state.settings().only(List.of(CYCLES))))
                        : chart);
    }

    /** In space the curves are drawn alone, over the regions of their instabilities. */
    private static boolean hasChart(ViewState state) {
        return state.dynamics().has(Need.MIXING);
    }

    private static boolean hasCurves(ViewState state) {
        return state.settings().get(CURVES) || state.settings().get(CYCLES);
    }

    private static Options plane(ViewState state, OptionalInt points) {
        return state.setupVarying(axes(state))
                .and(state.sampling())
                .with(
                        PlaneAnalyses.VARY,
                        axes(state).stream()
                                .map(name -> Ranges.sweep(state, name, points))
                                .toList());
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result chart = results.stream()
                .filter(ChartResult.class::isInstance)
                .reduce((coarser, finer) -> finer)
                .orElse(results.get(0));
        Optional<CurvesResult> curves = results.stream()
                .filter(CurvesResult.class::isInstance)
                .map(CurvesResult.class::cast)
                .reduce((ofEquilibria, withCycles) -> withCycles);
        Result result = curves.isPresent() ? curves.get() : chart;
        Figure shaded =
                chart.furtherFigures().getOrDefault(shade(state), chart::figure).get();
        Figure figure = curves.filter(found -> hasChart(state))
                .map(found -> found.over(shaded))
                .orElse(shaded);
        Layer here = new Layer.Marks(
                "current values",
                Points.of(
                        state.value(axes(state).get(0)), state.value(axes(state).get(1))),
                Ink.PLAIN,
                Layer.Mark.RING);
        return Display.of(
                result,
                figure.withLayers((panel, layers) ->
                        Stream.concat(layers.stream(), Stream.of(here)).toList()));
    }

    @Override
    public ViewState click(ViewState state, PlotPoint point) {
        List<String> axes = axes(state);
        Interval across = Ranges.of(state, axes.get(0));
        Interval up = Ranges.of(state, axes.get(1));
        return Ranges.moved(
                Ranges.moved(pinned(state, across, up), axes.get(0), across, point.across()),
                axes.get(1),
                up,
                point.up());
    }

    private static ViewState pinned(ViewState state, Interval across, Interval up) {
        return Ranges.pinned(
                Ranges.pinned(state, axes(state).get(0), across), axes(state).get(1), up);
    }

    @Override
    public Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        return Optional.of(pinned(
                state,
                Ranges.allowed(state, axes(state).get(0), across),
                Ranges.allowed(state, axes(state).get(1), up)));
    }

    @Override
    public Options withoutZoom(Options settings) {
        return Ranges.unpinned(settings);
    }

    @Override
    public ViewState restored(ViewState state, Task task) {
        return View.super
                .restored(state, task)
                .change(settings -> settings.without(PlaneAnalyses.OVER_CHART)
                        .with(CURVES, task.analysis().equals(PlaneAnalyses.CURVES)));
    }
}
