package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.Scene;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The closed forms, or the verdicts on persistence. */
final class FormulasView implements View {
    private static final List<String> KINDS = List.of("formulas", "persistence");

    @Override
    public String name() {
        return "formulas";
    }

    @Override
    public String title() {
        return "Formulas";
    }

    @Override
    public String hint() {
        return "Right-click a formula to copy it as LaTeX; Export copies them all.";
    }

    @Override
    public double pictureShare() {
        return 0;
    }

    private static String kind(Scene scene) {
        return scene.choice("show", KINDS, KINDS.get(0));
    }

    private static Optional<String> parameter(Scene scene) {
        return Ranges.candidates(scene).stream()
                .findFirst()
                .filter(usual -> kind(scene).equals("formulas"))
                .map(usual -> scene.choice("for", scene.parameterNames(), usual));
    }

    @Override
    public List<Knob> knobs(Scene scene) {
        return Stream.<Knob>concat(
                        Stream.of(new Knob.Choice("show", "Show", KINDS, kind(scene), List.of())),
                        parameter(scene).stream()
                                .map(name -> new Knob.Choice(
                                        "for", "Thresholds in", scene.parameterNames(), name, List.of())))
                .toList();
    }

    @Override
    public List<Task> stages(Scene scene) {
        return List.of(new Task(kind(scene), scene.setup().with("for", parameter(scene))));
    }

    @Override
    public Display display(Scene scene, List<Result> results) {
        return Display.of(results.get(0));
    }
}
