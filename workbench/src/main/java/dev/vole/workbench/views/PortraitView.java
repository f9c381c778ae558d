package dev.vole.workbench.views;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The portrait, beside the time series of the orbit last started. */
final class PortraitView implements View {
    private static final Option<String> ACROSS =
            Option.of("across", "x", ValueType.TEXT, "Across", "The variable on the horizontal axis.");
    private static final Option<String> UP =
            Option.of("up", "y", ValueType.TEXT, "Up", "The variable on the vertical axis.");

    private static final Option<Boolean> SPACE =
            Option.flag("space", "3-D", "Show three variables in a box, which a drag turns.");
    private static final Option<String> HEIGHT =
            Option.of("height", "z", ValueType.TEXT, "Height", "The variable on the third axis.");

    /** Basins are first shown from this many starts along each axis, which keeps up with a slider. */
    private static final int COARSE_GRID = 40;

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
    public List<FormField> fields(ViewState state) {
        List<FormField> fields = new ArrayList<>();
        if (state.variables().size() > 2) {
            fields.add(
                    new FormField.Choice(ACROSS, state.variables(), axes(state).get(0)));
            fields.add(new FormField.Choice(UP, others(state), axes(state).get(1)));
            fields.add(new FormField.Flag(SPACE));
        }
        if (isInSpace(state)) {
            fields.add(new FormField.Choice(HEIGHT, heights(state), height(state)));
        }
        fields.add(new FormField.Entry(length(state)));
        if (canHaveBasins(state)) {
            fields.add(new FormField.Flag(OrbitAnalyses.BASINS));
        }
        if (isReversible(state)) {
            fields.add(new FormField.Flag(OrbitAnalyses.BACKWARD));
        }
        fields.add(new FormField.Clear(
                OrbitAnalyses.FROM, "Clear orbits", "Remove the orbits that were started by a click."));
        return FormField.withStroboscopic(state, fields);
    }

    private static boolean isInSpace(ViewState state) {
        return state.variables().size() > 2 && state.settings().has(SPACE);
    }

    private static boolean canHaveBasins(ViewState state) {
        return state.variables().size() > 1 && !isInSpace(state);
    }

    private static boolean isReversible(ViewState state) {
        return !state.isMap() && state.origin().model().events().isEmpty();
    }

    private static List<String> heights(ViewState state) {
        return state.variables().stream()
                .filter(name -> !axes(state).contains(name))
                .toList();
    }

    private static String height(ViewState state) {
        return state.choice(HEIGHT, heights(state), heights(state).get(0));
    }

    private static Option<?> length(ViewState state) {
        return state.isMap() ? OrbitAnalyses.STEPS : OrbitAnalyses.TIME;
    }

    private static List<String> others(ViewState state) {
        String across =
                state.choice(ACROSS, state.variables(), state.variables().get(0));
        return state.variables().stream().filter(name -> !name.equals(across)).toList();
    }

    private static List<String> axes(ViewState state) {
        return Stream.concat(
                        Stream.of(state.choice(
                                ACROSS, state.variables(), state.variables().get(0))),
                        others(state).stream().limit(1).map(usual -> state.choice(UP, others(state), usual)))
                .toList();
    }

    @Override
    public List<Task> stages(ViewState state) {
        Options both = state.setup().and(state.sampling()).and(state.settings().only(length(state)));
        Options starts = state.onVariables(OrbitAnalyses.FROM);
        Options portrait = both.and(starts)
                .and(state.onVariables(OrbitAnalyses.WINDOW))
                .with(OrbitAnalyses.AXES, state.variables().size() > 2 ? axes(state) : List.of())
                .with(
                        OrbitAnalyses.BACKWARD,
                        isReversible(state) && state.settings().has(OrbitAnalyses.BACKWARD));
        if (isInSpace(state)) {
            portrait = portrait.with(
                    OrbitAnalyses.AXES, List.of(axes(state).get(0), axes(state).get(1), height(state)));
        }
        Map<String, Double> start = state.setup().get(ModelOptions.INIT);
        starts.get(OrbitAnalyses.FROM).stream()
                .reduce((earlier, later) -> later)
                .ifPresent(start::putAll);
        List<Task> tasks = new ArrayList<>(List.of(
                new Task(OrbitAnalyses.PORTRAIT, portrait),
                new Task(OrbitAnalyses.SIMULATE, both.with(ModelOptions.INIT, start))));
        if (state.settings().has(OrbitAnalyses.BASINS) && canHaveBasins(state)) {
            Options shaded = portrait.with(OrbitAnalyses.BASINS, true);
            tasks.add(new Task(OrbitAnalyses.PORTRAIT, shaded.with(OrbitAnalyses.GRID, COARSE_GRID)));
            tasks.add(new Task(OrbitAnalyses.PORTRAIT, shaded));
        }
        return tasks;
    }

    /** The point of view, unless it is still being typed. */
    private static Options turning(ViewState state) {
        Options view = state.settings().only(FigureOptions.VIEW);
        return String.join(",", view.texts(FigureOptions.VIEW)).matches("-?[\\d]+(\\.\\d*)?,-?[\\d]+(\\.\\d*)?")
                ? view
                : Options.NONE;
    }

    /** Among some stages, of which the second is the time series. */
    private static int lastPortrait(int stages) {
        return stages > 2 ? stages - 1 : 0;
    }

    @Override
    public List<Task> finalTasks(ViewState state) {
        List<Task> stages = stages(state);
        return List.of(stages.get(lastPortrait(stages.size())), stages.get(1));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Result portrait = results.get(lastPortrait(results.size()));
        Figure turned = FigureOptions.apply(turning(state), Sheet.of(portrait.figure()))
                .figures()
                .get(0);
        return results.size() == 1
                ? Display.of(portrait, turned)
                : Display.of(portrait, turned, results.get(1).figure().titled("Time series"))
                        .with(results.get(1).data());
    }

    @Override
    public ViewState click(ViewState state, PlotPoint point) {
        return point.figure() > 0
                ? state
                : state.change(settings -> settings.plus(
                        OrbitAnalyses.FROM,
                        byAxis(state, Numbers.round(point.across(), 5), Numbers.round(point.up(), 5))));
    }

    @Override
    public Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        return figure > 0
                ? Optional.empty()
                : Optional.of(state.change(settings -> settings.with(
                        OrbitAnalyses.WINDOW, byAxis(state, Ranges.rounded(across), Ranges.rounded(up)))));
    }

    private static <T> Map<String, T> byAxis(ViewState state, T across, T up) {
        Map<String, T> values = new LinkedHashMap<>();
        axes(state).forEach(name -> values.put(name, values.isEmpty() ? across : up));
        return values;
    }

    @Override
    public Options withoutZoom(Options settings) {
        return settings.without(OrbitAnalyses.WINDOW, FigureOptions.VIEW);
    }
}
