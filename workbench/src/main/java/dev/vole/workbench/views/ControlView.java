package dev.vole.workbench.views;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.control.ControlResult;
import dev.vole.services.document.Part;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.ControlAnalyses;
import dev.vole.services.task.SchemeAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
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
    private static final Option<String> METHOD = Option.of(
            "method",
            "NAME",
            ValueType.TEXT,
            "Method",
            "Change a parameter (ogy), mix each step with the state before it (hybrid), or harvest or stock a variable (feedback).");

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

    private static String method(ViewState state) {
        return state.choice(METHOD, METHODS, state.system().parameters().isEmpty() ? "feedback" : "ogy");
    }

    private static FormField.Choice input(ViewState state) {
        List<String> names = method(state).equals("ogy") ? state.parameterNames() : state.variables();
        Option<String> option = method(state).equals("ogy") ? ControlAnalyses.PARAMETER : ControlAnalyses.INPUT;
        return new FormField.Choice(
                option,
                names,
                state.choice(option, names, names.isEmpty() ? "" : names.get(0)),
                List.of(ControlAnalyses.GAINS));
    }

    @Override
    public List<FormField> fields(ViewState state) {
        List<FormField> fields = new ArrayList<>(List.of(new FormField.Choice(
                METHOD, METHODS, method(state), List.of(ControlAnalyses.GAINS, ControlAnalyses.WEIGHT))));
        if (!method(state).equals("hybrid")) {
            fields.add(input(state));
        }
        if (method(state).equals("ogy")) {
            fields.add(new FormField.Entry(ControlAnalyses.LIMIT));
        }
        fields.addAll(List.of(
                new FormField.Entry(ControlAnalyses.ON),
                new FormField.Entry(ControlAnalyses.NOISE),
                new FormField.Clear(
                        method(state).equals("hybrid") ? ControlAnalyses.WEIGHT : ControlAnalyses.GAINS,
                        "Best design",
                        "Go back from the gains or weight that was clicked to Vole's own.")));
        if (state.isMap() || state.isForcedFlow()) {
            return fields;
        }
        return Stream.concat(
                        Stream.of(new FormField.Entry(ModelOptions.AT)),
                        hasMap(state) ? fields.stream() : Stream.empty())
                .toList();
    }

    /** Whether there is a map to control: the model, its scheme, or that of a period or a section. */
    private static boolean hasMap(ViewState state) {
        return state.isMap() || state.isForcedFlow() || state.settings().has(ModelOptions.AT);
    }

    private static Options setup(ViewState state) {
        return state.isMap() || state.isForcedFlow()
                ? state.setup()
                : state.setup().and(state.settings().only(ModelOptions.AT));
    }

    @Override
    public List<Task> stages(ViewState state) {
        if (!hasMap(state)) {
            return List.of(new Task(
                    SchemeAnalyses.COMPARE,
                    state.setup().with(SchemeAnalyses.SCHEME_LIST, List.of("euler", "heun", "rk4"))));
        }
        Options design = setup(state)
                .and(state.settings().only(ControlAnalyses.PERIOD, ControlAnalyses.ON, ControlAnalyses.NOISE))
                .and(state.onVariables(ControlAnalyses.TARGET));
        design = method(state).equals("hybrid")
                ? design.and(state.settings().only(ControlAnalyses.WEIGHT))
                : design.withText(input(state).option(), input(state).value())
                        .and(state.onVariables(ControlAnalyses.GAINS));
        return List.of(
                new Task(ControlAnalyses.TARGETS, setup(state)),
                new Task(
                        Analyses.named(ControlAnalyses.GROUP.name() + " " + method(state)),
                        method(state).equals("ogy")
                                ? design.and(state.settings().only(ControlAnalyses.LIMIT))
                                : design));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result targets = results.get(0);
        if (!hasMap(state)) {
            Part advice = new Part.Text("Control acts on a map. Type a section above, such as peaks "
                    + state.variables().get(0) + ". Or click a scheme to run it beyond its critical step, where a"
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
    public ViewState click(ViewState state, PlotPoint point) {
        if (point.figure() > 0 || !point.paired()) {
            return state;
        }
        if (method(state).equals("hybrid")) {
            return state.change(settings -> settings.with(
                    ControlAnalyses.WEIGHT, new Interval(0.001, 1).clamp(Numbers.round(point.across(), 3))));
        }
        Map<String, Double> gains = new LinkedHashMap<>();
        // The map of a section may lack a variable of the model.
        ModelOptions.subject(setup(state), state.origin()).skeleton().variableNames().stream()
                .limit(2)
                .forEach(name -> gains.put(name, Numbers.round(gains.isEmpty() ? point.across() : point.up(), 4)));
        return state.change(settings -> settings.with(ControlAnalyses.GAINS, gains));
    }

    @Override
    public ViewState select(ViewState state, List<String> columns, List<String> row, int column) {
        if (!hasMap(state)) {
            String critical = row.get(columns.indexOf("critical"));
            ViewState map = state.withScheme(row.get(0));
            return critical.isEmpty()
                    ? map
                    : map.withValue(ViewState.STEP, Numbers.round(BEYOND * Values.number("the step", critical), 3));
        }
        String target = IntStream.rangeClosed(1, state.variables().size())
                .takeWhile(k -> state.variables().contains(columns.get(k)))
                .mapToObj(k -> columns.get(k) + "=" + row.get(k))
                .collect(Collectors.joining(","));
        return state.change(settings -> settings.without(ControlAnalyses.GAINS, ControlAnalyses.WEIGHT)
                .withText(ControlAnalyses.PERIOD, row.get(0))
                .withText(ControlAnalyses.TARGET, target));
    }

    @Override
    public double pictureShare() {
        return 0.6;
    }

    @Override
    public ViewState restored(ViewState state, Task task) {
        String method = task.kind().replaceFirst(".* ", "");
        return View.super
                .restored(state, task)
                .change(settings -> METHODS.contains(method) ? settings.with(METHOD, method) : settings);
    }
}
