package dev.vole.workbench.views;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.task.Options;
import dev.vole.services.task.Task;
import dev.vole.services.task.Values;
import dev.vole.workbench.state.Scene;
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
    public List<Knob> knobs(Scene scene) {
        List<Knob> knobs = new ArrayList<>();
        if (scene.variables().size() > 2) {
            knobs.add(new Knob.Choice(
                    "across", "Across", scene.variables(), axes(scene).get(0), List.of()));
            knobs.add(new Knob.Choice("up", "Up", others(scene), axes(scene).get(1), List.of()));
        }
        knobs.add(new Knob.Entry(length(scene), scene.isMap() ? "Steps" : "Time", "automatic"));
        if (scene.variables().size() > 1) {
            knobs.add(new Knob.Flag("basins", "Basins"));
        }
        knobs.add(new Knob.Clear("from", "Clear orbits"));
        return knobs;
    }

    private static String length(Scene scene) {
        return scene.isMap() ? "steps" : "time";
    }

    private static List<String> others(Scene scene) {
        String across =
                scene.choice("across", scene.variables(), scene.variables().get(0));
        return scene.variables().stream().filter(name -> !name.equals(across)).toList();
    }

    private static List<String> axes(Scene scene) {
        return Stream.concat(
                        Stream.of(scene.choice(
                                "across", scene.variables(), scene.variables().get(0))),
                        others(scene).stream().limit(1).map(usual -> scene.choice("up", others(scene), usual)))
                .toList();
    }

    @Override
    public List<Task> stages(Scene scene) {
        Options both = scene.setup().and(scene.settings().only(length(scene)));
        Options starts = scene.onVariables("from");
        Options portrait = both.and(starts)
                .and(scene.onVariables("window"))
                .with("axes", scene.variables().size() > 2 ? String.join(",", axes(scene)) : "");
        Map<String, Double> start = scene.setup().assignments("init");
        starts.eachAssignment("from").stream().reduce((earlier, later) -> later).ifPresent(start::putAll);
        List<Task> tasks = new ArrayList<>(
                List.of(new Task("portrait", portrait), new Task("simulate", both.with("init", Values.text(start)))));
        if (scene.settings().has("basins") && scene.variables().size() > 1) {
            tasks.add(new Task("portrait", portrait.flag("basins", true)));
        }
        return tasks;
    }

    @Override
    public List<Task> finalTasks(Scene scene) {
        List<Task> stages = stages(scene);
        return List.of(stages.get(stages.size() > 2 ? 2 : 0), stages.get(1));
    }

    @Override
    public Display display(Scene scene, List<Result> results) {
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
    public Scene click(Scene scene, Spot spot) {
        return spot.figure() > 0
                ? scene
                : scene.change(settings -> settings.plus(
                        "from",
                        Values.text(byAxis(scene, Numbers.round(spot.across(), 5), Numbers.round(spot.up(), 5)))));
    }

    @Override
    public Optional<Scene> zoom(Scene scene, int figure, int panel, Interval across, Interval up) {
        return figure > 0
                ? Optional.empty()
                : Optional.of(scene.change(settings -> settings.with(
                        "window", Values.text(byAxis(scene, Ranges.rounded(across), Ranges.rounded(up))))));
    }

    private static Map<String, Object> byAxis(Scene scene, Object across, Object up) {
        Map<String, Object> values = new LinkedHashMap<>();
        axes(scene).forEach(name -> values.put(name, values.isEmpty() ? across : up));
        return values;
    }

    @Override
    public List<String> zoomSettings() {
        return List.of("window");
    }
}
