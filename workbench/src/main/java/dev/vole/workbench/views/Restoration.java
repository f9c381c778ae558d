package dev.vole.workbench.views;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Values;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.PlaneAnalyses;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.SweepAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kept result, taken back into the view that can work on it.
 *
 * @param view that view
 * @param state its setup and settings
 * @param leftOut what the result fixes and the view chooses for itself
 */
public record Restoration(View view, ViewState state, List<String> leftOut) {
    private static final List<String> AXIS_SETTINGS = List.of("across", "up", "height");
    private static final List<String> SWEEP_SETTING = List.of("parameter");

    /**
     * {@return the restoration of a task, on the model of a state}
     *
     * @throws InvalidInputException if the task does not fit the model
     */
    public static Restoration of(Task kept, ViewState current) {
        kept.request(current.origin());
        Task task = new Task(kept.analysis(), Analyses.respelt(kept.options(), current.origin()));
        View view = View.all().stream()
                .filter(each -> each.name().equals(viewOf(task)))
                .findFirst()
                .orElseThrow();
        ViewState state =
                view.restored(new ViewState(current.origin(), Options.NONE, Options.NONE, current.entries()), task);
        List<Task> shown = view.shapedTasks(state);
        Set<String> unused = new LinkedHashSet<>(task.options()
                .without(SweepAnalyses.VARY, OrbitAnalyses.AXES)
                .values()
                .keySet());
        ModelOptions.ALL.forEach(option -> unused.remove(option.name()));
        shown.forEach(each -> unused.removeAll(each.options().values().keySet()));
        return new Restoration(
                view,
                state.change(settings -> settings.filter(name -> !unused.contains(name))),
                Stream.concat(unused.stream().map(name -> "--" + name), altered(task, shown.get(0)))
                        .toList());
    }

    private static String viewOf(Task task) {
        return switch (task.kind().replaceFirst(" .*", "")) {
            case "diagram", "bifurcations" -> "bifurcations";
            case "lyapunov" -> task.options().has(SweepAnalyses.VARY) ? "bifurcations" : "portrait";
            case "chart", "curves" -> "plane";
            case "compare", "consistency" -> "schemes";
            case "formulas", "persistence" -> "formulas";
            case "section", "equilibria", "control" -> task.kind().replaceFirst(" .*", "");
            default -> "portrait";
        };
    }

    /** The options that the view takes only in part. */
    private static Stream<String> altered(Task task, Task shown) {
        List<String> parts = new ArrayList<>();
        if (task.options().has(SweepAnalyses.VARY) && !shown.options().has(SweepAnalyses.VARY)) {
            parts.add(SweepAnalyses.VARY.flag());
        } else if (sweeps(task).stream().anyMatch(sweep -> sweep.points().isPresent())
                && !sweeps(task).equals(sweeps(shown))) {
            parts.add("the number of points");
        }
        if (items(task, ModelOptions.STEP).size() > 1) {
            parts.add("the further steps");
        }
        if (shown.options().has(ModelOptions.SCHEME)
                && !items(shown, ModelOptions.SCHEME).containsAll(items(task, ModelOptions.SCHEME))) {
            parts.add("the list of schemes");
        }
        return parts.stream();
    }

    private static List<Values.Sweep> sweeps(Task task) {
        return task.options().get(PlaneAnalyses.VARY);
    }

    /** Some analyses take a list where the setup has one value. */
    static List<String> items(Task task, Option<?> option) {
        return task.options().texts(option).stream()
                .flatMap(use -> Arrays.stream(use.split(",", -1)))
                .toList();
    }

    static ViewState byNames(ViewState blank, Task task) {
        Options options = task.analysis().equals(StabilityAnalyses.BIFURCATIONS)
                ? ModelOptions.atRest(task.options(), blank.origin())
                : task.options();
        Options own = options.filter(name -> ModelOptions.ALL.stream()
                        .noneMatch(option -> option.name().equals(name)))
                .without(SweepAnalyses.VARY, OrbitAnalyses.AXES, FigureOptions.VARIABLES)
                .and(detail(task))
                .and(Options.NONE.with(OrbitAnalyses.BASINS, task.analysis().equals(OrbitAnalyses.ATTRACTORS)))
                .and(named(AXIS_SETTINGS, items(task, OrbitAnalyses.AXES)));
        List<ParameterRange> ranges =
                sweeps(task).stream().map(Values.Sweep::range).toList();
        ViewState state = withSetup(blank, task)
                .change(none -> own.and(named(
                        ranges.size() > 1 ? AXIS_SETTINGS : SWEEP_SETTING,
                        ranges.stream().map(ParameterRange::name).toList())));
        for (ParameterRange range : ranges) {
            state = Ranges.pinned(state, range.name(), range.interval());
        }
        return state;
    }

    /** A portrait's third dimension, and the points and the one variable of a diagram. */
    private static Options detail(Task task) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        if (items(task, OrbitAnalyses.AXES).size() == AXIS_SETTINGS.size()) {
            settings.put("space", List.of());
        }
        if (viewOf(task).equals("bifurcations")) {
            sweeps(task).get(0).points().ifPresent(points -> settings.put("points", List.of(Integer.toString(points))));
            if (items(task, FigureOptions.VARIABLES).size() == 1) {
                settings.put("shown", items(task, FigureOptions.VARIABLES));
            }
        }
        return new Options(settings);
    }

    private static Options named(List<String> settings, List<String> values) {
        Map<String, List<String>> named = new LinkedHashMap<>();
        IntStream.range(0, Math.min(settings.size(), values.size()))
                .forEach(k -> named.put(settings.get(k), List.of(values.get(k))));
        return new Options(named);
    }

    /** The state with a task's scheme, values, start and domain. A step that is varied is put at its range's start. */
    static ViewState withSetup(ViewState blank, Task task) {
        ViewState state = blank.withSetup(task.options().only(ModelOptions.INIT, ModelOptions.DOMAIN))
                .withScheme(items(task, ModelOptions.SCHEME).stream()
                        .filter(name -> blank.dynamics().has(Need.MIXING))
                        .findFirst()
                        .orElse(""));
        Map<String, Double> values = task.options().get(ModelOptions.SET);
        items(task, ModelOptions.STEP).stream()
                .findFirst()
                .ifPresent(step -> values.put(ViewState.STEP, Values.number(ModelOptions.STEP.flag(), step)));
        sweeps(task).stream()
                .map(Values.Sweep::range)
                .filter(range ->
                        range.name().equals(ViewState.STEP) && task.options().has(ModelOptions.SCHEME))
                .forEach(range -> values.putIfAbsent(ViewState.STEP, range.from()));
        values.keySet().retainAll(state.parameterNames());
        for (Map.Entry<String, Double> value : values.entrySet()) {
            state = state.withValue(value.getKey(), value.getValue());
        }
        return state;
    }
}
