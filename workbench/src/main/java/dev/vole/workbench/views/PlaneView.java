package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.Result;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.curves.CurvesResult;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.task.Options;
import dev.vole.services.task.Task;
import dev.vole.services.task.Values;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chart of a parameter plane, coarse at once and then sharper. */
final class PlaneView implements View {
    private static final List<String> SHADES = List.of("period", "exponent");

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
                "across", state.parameterNames(), Ranges.candidates(state).get(0));
        List<String> others = Ranges.candidates(state).stream()
                .filter(name -> !name.equals(across))
                .toList();
        return List.of(across, state.choice("up", others, others.get(0)));
    }

    private static Interval range(ViewState state, String name) {
        return Ranges.of(state, "range-" + name, name);
    }

    @Override
    public List<FormField> fields(ViewState state) {
        if (state.parameters().size() < 2) {
            return List.of();
        }
        List<String> axes = axes(state);
        return List.of(
                new FormField.Choice("across", "Across", state.parameterNames(), axes.get(0), List.of()),
                new FormField.Entry("range-" + axes.get(0), "", Values.text(Ranges.usual(state, axes.get(0)))),
                new FormField.Choice(
                        "up",
                        "Up",
                        state.parameterNames().stream()
                                .filter(name -> !name.equals(axes.get(0)))
                                .toList(),
                        axes.get(1),
                        List.of()),
                new FormField.Entry("range-" + axes.get(1), "", Values.text(Ranges.usual(state, axes.get(1)))),
                new FormField.Choice("shade", "Shade", SHADES, state.choice("shade", SHADES, "period"), List.of()),
                new FormField.Flag("curves", "Curves"));
    }

    @Override
    public List<Task> stages(ViewState state) {
        boolean fast =
                state.isMap() && !state.setup().text("scheme").orElse("").matches("(backward-euler|trapezoid).*");
        List<Task> tasks = new ArrayList<>((fast ? IntStream.of(48, 160, 500) : IntStream.of(8, 20, 48))
                .mapToObj(points -> new Task("chart", plane(state, points)))
                .toList());
        if (state.settings().has("curves")) {
            tasks.add(2, new Task("curves", plane(state, 0)));
        }
        return tasks;
    }

    @Override
    public List<Task> finalTasks(ViewState state) {
        Task chart = View.super.finalTasks(state).get(0);
        return List.of(
                state.settings().has("curves")
                        ? new Task("curves", chart.options().flag("chart", true))
                        : chart);
    }

    private static Options plane(ViewState state, int points) {
        return axes(state).stream()
                .reduce(
                        state.setupVarying(axes(state)),
                        (options, name) -> options.plus("vary", Ranges.vary(name, range(state, name), points)),
                        Options::and);
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result chart = results.stream()
                .filter(ChartResult.class::isInstance)
                .reduce((coarser, finer) -> finer)
                .orElseThrow();
        Optional<CurvesResult> curves = results.stream()
                .filter(CurvesResult.class::isInstance)
                .map(CurvesResult.class::cast)
                .findFirst();
        Result result = curves.isPresent() ? curves.get() : chart;
        Figure shaded = chart.furtherFigures()
                .getOrDefault(state.choice("shade", SHADES, "period"), chart::figure)
                .get();
        Figure figure = curves.map(found -> found.over(shaded)).orElse(shaded);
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
        Interval across = range(state, axes.get(0));
        Interval up = range(state, axes.get(1));
        return Ranges.moved(
                Ranges.moved(pinned(state, across, up), axes.get(0), across, point.across()),
                axes.get(1),
                up,
                point.up());
    }

    private static ViewState pinned(ViewState state, Interval across, Interval up) {
        return state.change(settings -> settings.with("range-" + axes(state).get(0), Values.text(across))
                .with("range-" + axes(state).get(1), Values.text(up)));
    }

    @Override
    public Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        return Optional.of(pinned(
                state,
                Ranges.allowed(state, axes(state).get(0), across),
                Ranges.allowed(state, axes(state).get(1), up)));
    }

    @Override
    public List<String> zoomSettings() {
        return List.of("range");
    }
}
