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
import dev.vole.workbench.state.Scene;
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

    private static List<String> axes(Scene scene) {
        if (scene.parameters().size() < 2) {
            throw new InvalidInputException("a plane needs two parameters, and this model has "
                    + scene.parameters().size());
        }
        String across = scene.choice(
                "across", scene.parameterNames(), Ranges.candidates(scene).get(0));
        List<String> others = Ranges.candidates(scene).stream()
                .filter(name -> !name.equals(across))
                .toList();
        return List.of(across, scene.choice("up", others, others.get(0)));
    }

    private static Interval range(Scene scene, String name) {
        return Ranges.of(scene, "range-" + name, name);
    }

    @Override
    public List<Knob> knobs(Scene scene) {
        if (scene.parameters().size() < 2) {
            return List.of();
        }
        List<String> axes = axes(scene);
        return List.of(
                new Knob.Choice("across", "Across", scene.parameterNames(), axes.get(0), List.of()),
                new Knob.Entry("range-" + axes.get(0), "", Values.text(Ranges.usual(scene, axes.get(0)))),
                new Knob.Choice(
                        "up",
                        "Up",
                        scene.parameterNames().stream()
                                .filter(name -> !name.equals(axes.get(0)))
                                .toList(),
                        axes.get(1),
                        List.of()),
                new Knob.Entry("range-" + axes.get(1), "", Values.text(Ranges.usual(scene, axes.get(1)))),
                new Knob.Choice("shade", "Shade", SHADES, scene.choice("shade", SHADES, "period"), List.of()),
                new Knob.Flag("curves", "Curves"));
    }

    @Override
    public List<Task> stages(Scene scene) {
        boolean fast =
                scene.isMap() && !scene.setup().text("scheme").orElse("").matches("(backward-euler|trapezoid).*");
        List<Task> tasks = new ArrayList<>((fast ? IntStream.of(48, 160, 500) : IntStream.of(8, 20, 48))
                .mapToObj(points -> new Task("chart", plane(scene, points)))
                .toList());
        if (scene.settings().has("curves")) {
            tasks.add(2, new Task("curves", plane(scene, 0)));
        }
        return tasks;
    }

    @Override
    public List<Task> finalTasks(Scene scene) {
        Task chart = View.super.finalTasks(scene).get(0);
        return List.of(
                scene.settings().has("curves")
                        ? new Task("curves", chart.options().flag("chart", true))
                        : chart);
    }

    private static Options plane(Scene scene, int points) {
        return axes(scene).stream()
                .reduce(
                        scene.setupVarying(axes(scene)),
                        (options, name) -> options.plus("vary", Ranges.vary(name, range(scene, name), points)),
                        Options::and);
    }

    @Override
    public Display display(Scene scene, List<Result> results) {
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
                .getOrDefault(scene.choice("shade", SHADES, "period"), chart::figure)
                .get();
        Figure figure = curves.map(found -> found.over(shaded)).orElse(shaded);
        Layer here = new Layer.Marks(
                "current values",
                Points.of(
                        scene.value(axes(scene).get(0)), scene.value(axes(scene).get(1))),
                Ink.PLAIN,
                Layer.Mark.RING);
        return Display.of(
                result,
                figure.withLayers((panel, layers) ->
                        Stream.concat(layers.stream(), Stream.of(here)).toList()));
    }

    @Override
    public Scene click(Scene scene, Spot spot) {
        List<String> axes = axes(scene);
        Interval across = range(scene, axes.get(0));
        Interval up = range(scene, axes.get(1));
        return Ranges.moved(
                Ranges.moved(pinned(scene, across, up), axes.get(0), across, spot.across()),
                axes.get(1),
                up,
                spot.up());
    }

    private static Scene pinned(Scene scene, Interval across, Interval up) {
        return scene.change(settings -> settings.with("range-" + axes(scene).get(0), Values.text(across))
                .with("range-" + axes(scene).get(1), Values.text(up)));
    }

    @Override
    public Optional<Scene> zoom(Scene scene, int figure, int panel, Interval across, Interval up) {
        return Optional.of(pinned(
                scene,
                Ranges.allowed(scene, axes(scene).get(0), across),
                Ranges.allowed(scene, axes(scene).get(1), up)));
    }

    @Override
    public List<String> zoomSettings() {
        return List.of("range");
    }
}
