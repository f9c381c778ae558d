package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.equilibria.EquilibriaResult;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.List;

/** The equilibria, their eigenvalues and their conditions of stability. */
final class EquilibriaView implements View {
    @Override
    public String name() {
        return "equilibria";
    }

    @Override
    public String title() {
        return "Equilibria";
    }

    @Override
    public String hint() {
        return "Drag a slider and watch the eigenvalues move.";
    }

    @Override
    public List<Task> stages(ViewState state) {
        return List.of(new Task(StabilityAnalyses.EQUILIBRIA, state.setup()));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        EquilibriaResult result = (EquilibriaResult) results.get(0);
        List<Part> parts = new ArrayList<>(result.findings());
        if (!result.equilibria().points().isEmpty() && result.uniform().isEmpty()) {
            parts.addAll(List.of(
                    new Part.Heading(3, result.subject().isMap() ? "Jury conditions" : "Routh-Hurwitz conditions"),
                    new Part.Grid(result.conditions())));
        }
        return Display.of(result, result.figure()).saying(parts);
    }

    @Override
    public double pictureShare() {
        return 0.52;
    }
}
