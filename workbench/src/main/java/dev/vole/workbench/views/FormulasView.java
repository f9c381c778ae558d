package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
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

    private static String kind(ViewState state) {
        return state.choice("show", KINDS, KINDS.get(0));
    }

    private static Optional<String> parameter(ViewState state) {
        return Ranges.candidates(state).stream()
                .findFirst()
                .filter(usual -> kind(state).equals("formulas"))
                .map(usual -> state.choice("for", state.parameterNames(), usual));
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return Stream.<FormField>concat(
                        Stream.of(new FormField.Choice("show", "Show", KINDS, kind(state), List.of())),
                        parameter(state).stream()
                                .map(name -> new FormField.Choice(
                                        "for", "Thresholds in", state.parameterNames(), name, List.of())))
                .toList();
    }

    @Override
    public List<Task> stages(ViewState state) {
        return List.of(new Task(kind(state), state.setup().with("for", parameter(state))));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        return Display.of(results.get(0));
    }
}
