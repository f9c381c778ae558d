package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Stages;
import dev.vole.services.Result;
import dev.vole.services.option.Options;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.Optional;

/** One way of looking at a model. A view holds nothing itself: its settings are in the {@link ViewState}. */
public interface View {
    /** {@return every view, in the order of the tabs} */
    static List<View> all() {
        return List.of(
                new PortraitView(),
                new SectionView(),
                new EquilibriaView(),
                new BifurcationsView(),
                new PlaneView(),
                new SchemesView(),
                new ControlView(),
                new FormulasView(),
                new StudyView());
    }

    /** {@return the tasks of the view of this name that a study replays; none if it has nothing to show} */
    static List<Task> replayed(String name, ViewState state) {
        try {
            return all().stream()
                    .filter(view -> view.name().equals(name) && !(view instanceof StudyView))
                    .flatMap(view -> view.finalTasks(state).stream())
                    .toList();
        } catch (InvalidInputException e) {
            Stages.recovered("A view is left out of the study", e);
            return List.of();
        }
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
}
