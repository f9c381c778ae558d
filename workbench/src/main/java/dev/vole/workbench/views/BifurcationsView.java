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
import dev.vole.workbench.state.Scene;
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

    private static String parameter(Scene scene) {
        if (scene.parameters().isEmpty()) {
            throw new InvalidInputException("this model has no parameter to vary; declare one with 'param'");
        }
        return scene.choice(
                "parameter", scene.parameterNames(), Ranges.candidates(scene).get(0));
    }

    /** A range belongs to the parameter that it was chosen for. */
    private static Interval range(Scene scene) {
        return Ranges.of(scene, "range-" + parameter(scene), parameter(scene));
    }

    @Override
    public List<Knob> knobs(Scene scene) {
        return scene.parameters().isEmpty()
                ? List.of()
                : List.of(
                        new Knob.Choice(
                                "parameter", "Vary", scene.parameterNames(), parameter(scene), List.of("window")),
                        new Knob.Entry(
                                "range-" + parameter(scene),
                                "Range",
                                Values.text(Ranges.usual(scene, parameter(scene)))),
                        new Knob.Flag("cycles", "Cycles"),
                        new Knob.Flag("hysteresis", "Sweep up and down"));
    }

    @Override
    public List<Task> stages(Scene scene) {
        String name = parameter(scene);
        Options base = scene.setupVarying(List.of(name)).and(scene.onVariables("window"));
        Options coarse = base.with("vary", Ranges.vary(name, range(scene), scene.isMap() ? 512 : 40));
        Options fine = base.with("vary", Ranges.vary(name, range(scene), 0))
                .and(scene.settings().only("hysteresis"))
                .flag("branches", !scene.system().isForced());
        Options full = fine.flag("exponents", true)
                .flag(
                        "cycles",
                        scene.settings().has("cycles") && !scene.system().isForced());
        return Stream.of(scene.isMap() ? coarse.with("transient", 2000).with("keep", 100) : coarse, fine, full)
                .map(options -> new Task("diagram", options))
                .toList();
    }

    @Override
    public Display display(Scene scene, List<Result> results) {
        Result result = results.get(results.size() - 1);
        double value = scene.value(parameter(scene));
        Figure marked = result.figure()
                .fixed()
                .withLayers((panel, layers) -> Stream.concat(
                                layers.stream(),
                                Stream.of(new Layer.Guide(
                                        panel == 0 ? Axis.typeset(parameter(scene)) + " = " + Numbers.brief(value) : "",
                                        value)))
                        .toList());
        return Display.of(result, marked)
                .saying(
                        result instanceof Redrawn annotated && !annotated.more().isEmpty()
                                ? annotated.more()
                                : Display.findings(result).subList(0, 1));
    }

    @Override
    public Scene click(Scene scene, Spot spot) {
        return Ranges.moved(pinned(scene, range(scene)), parameter(scene), range(scene), spot.across());
    }

    private static Scene pinned(Scene scene, Interval range) {
        return scene.change(settings -> settings.with("range-" + parameter(scene), Values.text(range)));
    }

    @Override
    public Optional<Scene> zoom(Scene scene, int figure, int panel, Interval across, Interval up) {
        Map<String, Interval> window = scene.onVariables("window").window();
        if (panel < Math.min(scene.variables().size(), Figure.MAX_PANELS)) {
            window.put(scene.variables().get(panel), Ranges.rounded(up));
        }
        return Optional.of(pinned(scene, Ranges.allowed(scene, parameter(scene), across))
                .change(settings -> settings.with("window", Values.text(window))));
    }

    @Override
    public List<String> zoomSettings() {
        return List.of("window", "range");
    }
}
