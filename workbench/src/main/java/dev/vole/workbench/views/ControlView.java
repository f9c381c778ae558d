package dev.vole.workbench.views;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.control.ControlResult;
import dev.vole.services.document.Part;
import dev.vole.services.task.Options;
import dev.vole.services.task.Task;
import dev.vole.services.task.Values;
import dev.vole.workbench.state.Scene;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A target, a method, its region of gains, and the orbit being caught. */
final class ControlView implements View {
    private static final List<String> METHODS = List.of("ogy", "hybrid", "feedback");
    private static final int PERIODS = 4;

    /** A flow is first shown at this multiple of a scheme's critical step. */
    private static final double BEYOND = 1.1;

    @Override
    public String name() {
        return "control";
    }

    @Override
    public String title() {
        return "Control";
    }

    @Override
    public String hint() {
        return "Click a target in the table, and gains or a weight in the left picture.";
    }

    private static String method(Scene scene) {
        return scene.choice("method", METHODS, scene.system().parameters().isEmpty() ? "feedback" : "ogy");
    }

    private static Knob.Choice input(Scene scene) {
        List<String> names = method(scene).equals("ogy") ? scene.parameterNames() : scene.variables();
        String name = method(scene).equals("ogy") ? "param" : "input";
        return new Knob.Choice(
                name,
                "through",
                names,
                scene.choice(name, names, names.isEmpty() ? "" : names.get(0)),
                List.of("gains"));
    }

    @Override
    public List<Knob> knobs(Scene scene) {
        List<Knob> knobs = new ArrayList<>(
                List.of(new Knob.Choice("method", "Method", METHODS, method(scene), List.of("gains", "weight"))));
        if (!method(scene).equals("hybrid")) {
            knobs.add(input(scene));
        }
        if (method(scene).equals("ogy")) {
            knobs.add(new Knob.Entry("limit", "Limit", "5%"));
        }
        knobs.addAll(List.of(
                new Knob.Entry("on", "On at", "0"),
                new Knob.Entry("noise", "Noise", "0"),
                new Knob.Clear(method(scene).equals("hybrid") ? "weight" : "gains", "Best design")));
        return scene.isMap() ? knobs : List.of();
    }

    @Override
    public List<Task> stages(Scene scene) {
        if (!scene.isMap()) {
            return List.of(new Task("compare", scene.setup().with("scheme", "euler,heun,rk4")));
        }
        Options design = scene.setup()
                .and(scene.settings().only("period", "on", "noise"))
                .and(scene.onVariables("target"));
        design = method(scene).equals("hybrid")
                ? design.and(scene.settings().only("weight"))
                : design.with(input(scene).name(), input(scene).value()).and(scene.onVariables("gains"));
        return List.of(
                new Task("control targets", scene.setup().with("period", PERIODS)),
                new Task(
                        "control " + method(scene),
                        method(scene).equals("ogy")
                                ? design.and(scene.settings().only("limit"))
                                : design));
    }

    @Override
    public Display display(Scene scene, List<Result> results) {
        Result targets = results.get(0);
        if (!scene.isMap()) {
            Part advice =
                    new Part.Text("Control acts on a map. Click a scheme to run it beyond its critical step, where a"
                            + " stable equilibrium has turned unstable, or choose a scheme on the left.");
            return Display.of(targets, targets.figure())
                    .saying(Stream.concat(
                                    Stream.of(advice),
                                    targets.summary().stream()
                                            .filter(Part.Grid.class::isInstance)
                                            .limit(1))
                            .toList());
        }
        if (results.size() == 1) {
            return Display.of(targets, targets.figure());
        }
        ControlResult result = (ControlResult) results.get(1);
        return new Display(
                List.of(result.designFigure(), result.figure().titled("")),
                Stream.concat(Display.findings(targets).stream().skip(1), Display.findings(result).stream())
                        .toList(),
                List.of(result.data()),
                Optional.of(share -> result.figure(share).titled("")));
    }

    @Override
    public Scene click(Scene scene, Spot spot) {
        if (spot.figure() > 0 || !spot.paired()) {
            return scene;
        }
        if (method(scene).equals("hybrid")) {
            return scene.change(settings ->
                    settings.with("weight", new Interval(0.001, 1).clamp(Numbers.round(spot.across(), 3))));
        }
        Map<String, Double> gains = new LinkedHashMap<>();
        scene.variables().stream()
                .limit(2)
                .forEach(name -> gains.put(name, Numbers.round(gains.isEmpty() ? spot.across() : spot.up(), 4)));
        return scene.change(settings -> settings.with("gains", Values.text(gains)));
    }

    @Override
    public Scene select(Scene scene, List<String> columns, List<String> row, int column) {
        if (!scene.isMap()) {
            String critical = row.get(columns.indexOf("critical"));
            Scene map = scene.withScheme(row.get(0));
            return critical.isEmpty()
                    ? map
                    : map.withValue(Scene.STEP, Numbers.round(BEYOND * Values.number("the step", critical), 3));
        }
        String state = IntStream.rangeClosed(1, scene.variables().size())
                .mapToObj(k -> columns.get(k) + "=" + row.get(k))
                .collect(Collectors.joining(","));
        return scene.change(settings ->
                settings.without("gains", "weight").with("period", row.get(0)).with("target", state));
    }

    @Override
    public double pictureShare() {
        return 0.6;
    }
}
