package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.formulas.FormulasResult;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.Analysis;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The closed forms, or the verdicts on persistence. */
final class FormulasView implements View {
    private static final List<String> KINDS =
            List.of(StabilityAnalyses.FORMULAS.name(), StabilityAnalyses.PERSISTENCE.name());

    private static final Option<String> SHOW =
            Option.of("show", "WHAT", ValueType.TEXT, "Show", "The closed forms, or the verdicts on persistence.");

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

    private static Analysis analysis(ViewState state) {
        return Analyses.named(state.choice(SHOW, KINDS, KINDS.get(0)));
    }

    private static Optional<String> parameter(ViewState state) {
        return Ranges.candidates(state).stream()
                .findFirst()
                .filter(usual -> analysis(state).equals(StabilityAnalyses.FORMULAS))
                .map(usual -> state.choice(StabilityAnalyses.FOR, state.parameterNames(), usual));
    }

    @Override
    public List<FormField> fields(ViewState state) {
        List<FormField> fields = new ArrayList<>(
                List.of(new FormField.Choice(SHOW, KINDS, analysis(state).name())));
        parameter(state)
                .ifPresent(
                        name -> fields.add(new FormField.Choice(StabilityAnalyses.FOR, state.parameterNames(), name)));
        if (analysis(state).equals(StabilityAnalyses.FORMULAS)) {
            fields.add(new FormField.Entry(StabilityAnalyses.INFECTED));
        }
        return fields;
    }

    @Override
    public List<Task> stages(ViewState state) {
        Options infected = analysis(state).equals(StabilityAnalyses.FORMULAS)
                ? state.settings().only(StabilityAnalyses.INFECTED)
                : Options.NONE;
        return List.of(new Task(
                analysis(state),
                parameter(state)
                        .map(name -> state.setup().with(StabilityAnalyses.FOR, name))
                        .orElse(state.setup())
                        .and(infected)));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        Display display = Display.of(results.get(0));
        List<Part> parts = new ArrayList<>(display.parts());
        if (results.get(0) instanceof FormulasResult formulas) {
            // This view has no pane for pictures, so the bar chart follows the number's own part of the text.
            formulas.reproduction()
                    .ifPresent(number -> number.picture()
                            .ifPresent(chart -> parts.add(number.summary().size(), chart)));
        }
        return display.saying(parts);
    }

    @Override
    public Options withoutBrowsing(Options settings) {
        return settings.without(SHOW);
    }

    @Override
    public ViewState restored(ViewState state, Task task) {
        return View.super.restored(state, task).change(settings -> settings.with(SHOW, task.kind()));
    }
}
