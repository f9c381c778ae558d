package dev.vole.workbench.views;

import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.Result;
import dev.vole.services.option.Options;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One way of looking at a model. A view holds nothing itself: its settings are in the {@link ViewState}. */
public interface View {
    /** {@return every view, in the order of the tabs} */
    static List<View> all() {
        return List.of(
                new ByModelView(
                        Need.MIXING,
                        new PortraitView(),
                        new ByModelView(Need.PRESENT, new PatternView(), new TimeSeriesView())),
                new SectionView(),
                new EquilibriaView(),
                new BifurcationsView(),
                new PlaneView(),
                new ByModelView(Need.MIXING, new SchemesView(), new GridAuditView()),
                new ControlView(),
                new FormulasView(),
                new StudyView());
    }

    /** {@return the view whose title and hint suit a state: itself, unless it stands for several} */
    default View shown(ViewState state) {
        return this;
    }

    /** {@return its name in study files} */
    String name();

    /** {@return the words on its tab} */
    String title();

    /** {@return what can be done in it, in a line} */
    String hint();

    /** {@return the share of its height that its pictures take at first} */
    default double pictureShare() {
        return 0.78;
    }

    /** {@return its settings} */
    default List<FormField> fields(ViewState state) {
        return List.of();
    }

    /**
     * {@return what to compute, in order: the quick and coarse first}
     *
     * @throws InvalidInputException if it has nothing to show for this state
     */
    List<Task> stages(ViewState state);

    /** {@return those stages whose results it ends up showing, the main one first} */
    default List<Task> finalTasks(ViewState state) {
        return List.of(stages(state).get(stages(state).size() - 1));
    }

    /** {@return the options that shape its first picture in print} */
    default Options figureOptions(ViewState state) {
        return state.settings().only(FigureOptions.ALL);
    }

    /** {@return the final tasks with those options, to be kept or copied} Any but the first take only the page's. */
    default List<Task> shapedTasks(ViewState state) {
        List<Task> tasks = finalTasks(state);
        return IntStream.range(0, tasks.size())
                .mapToObj(k ->
                        new Task(tasks.get(k).analysis(), tasks.get(k).options().and(figureOptions(state, k))))
                .toList();
    }

    /** {@return the options that shape one of its pictures, counted from 0} */
    default Options figureOptions(ViewState state, int picture) {
        return figureOptions(state).only(picture == 0 ? FigureOptions.ALL : FigureOptions.OF_PAGE);
    }

    /** {@return what to show, given the results of the first stages} This runs in the background. */
    Display display(ViewState state, List<Result> results);

    /** {@return the state after a click in a picture} */
    default ViewState click(ViewState state, PlotPoint point) {
        return state;
    }

    /** {@return the state after a click in the first table} */
    default ViewState select(ViewState state, List<String> columns, List<String> row, int column) {
        return state;
    }

    /** {@return the state in which one panel is computed anew for other ranges, unless it need only be redrawn} */
    default Optional<ViewState> zoom(ViewState state, int figure, int panel, Interval across, Interval up) {
        return Optional.empty();
    }

    /** {@return the settings without those that {@link #zoom} makes} */
    default Options withoutZoom(Options settings) {
        return settings;
    }

    /** {@return the settings without those that only choose what to look at, and so are no change to the study} */
    default Options withoutBrowsing(Options settings) {
        return settings;
    }

    /**
     * {@return the state in which it shows what a kept task does, as nearly as it can} By default each option of the
     * task becomes the setting of its name, its axes become {@code across} and {@code up}, and its sweep becomes
     * {@code parameter} and a range.
     *
     * @param state a state with no setup and no settings
     * @param task a task that {@link Restoration} gives to this view
     */
    default ViewState restored(ViewState state, Task task) {
        return Restoration.byNames(state, task);
    }
}
