package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.Result;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.Scene;
import java.util.List;
import java.util.Optional;

/** One way of looking at a model. A view has no state: its settings are in the scene. */
public interface View {
    /** {@return every view, in the order of the tabs} */
    static List<View> all() {
        return List.of(
                new PortraitView(),
                new EquilibriaView(),
                new BifurcationsView(),
                new PlaneView(),
                new SchemesView(),
                new ControlView(),
                new FormulasView(),
                new StudyView());
    }

    /** {@return the tasks of the view of this name that a study replays; none if it has nothing to show} */
    static List<Task> replayed(String name, Scene scene) {
        try {
            return all().stream()
                    .filter(view -> view.name().equals(name) && !(view instanceof StudyView))
                    .flatMap(view -> view.finalTasks(scene).stream())
                    .toList();
        } catch (InvalidInputException e) {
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
    default List<Knob> knobs(Scene scene) {
        return List.of();
    }

    /**
     * {@return what to compute, in order: the quick and coarse first}
     *
     * @throws InvalidInputException if it has nothing to show for this scene
     */
    List<Task> stages(Scene scene);

    /** {@return those stages whose results it ends up showing, the main one first} */
    default List<Task> finalTasks(Scene scene) {
        return List.of(stages(scene).get(stages(scene).size() - 1));
    }

    /** {@return what to show, given the results of the first stages} This runs in the background. */
    Display display(Scene scene, List<Result> results);

    /** {@return the scene after a click in a picture} */
    default Scene click(Scene scene, Spot spot) {
        return scene;
    }

    /** {@return the scene after a click in the first table} */
    default Scene select(Scene scene, List<String> columns, List<String> row, int column) {
        return scene;
    }

    /** {@return the scene in which one panel is computed anew for other ranges, unless it need only be redrawn} */
    default Optional<Scene> zoom(Scene scene, int figure, int panel, Interval across, Interval up) {
        return Optional.empty();
    }

    /** {@return the settings that {@link #zoom} makes} */
    default List<String> zoomSettings() {
        return List.of();
    }
}
