package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.option.Options;
import dev.vole.services.sections.SectionResult;
import dev.vole.services.task.SectionAnalyses;
import dev.vole.services.task.SweepAnalyses;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;

/** A Poincaré section of a flow, beside its return map. */
final class SectionView implements View {
    /** So few crossings keep up with a slider. */
    private static final int FIRST_CROSSINGS = 200;

    @Override
    public String name() {
        return "section";
    }

    @Override
    public String title() {
        return "Section";
    }

    @Override
    public String hint() {
        return "Type a section, such as x = 1, y < 2 or peaks x. Scroll to zoom, drag to pan.";
    }

    @Override
    public List<FormField> fields(ViewState state) {
        return state.isMap()
                ? List.of()
                : List.of(
                        new FormField.Entry(SectionAnalyses.AT),
                        new FormField.Entry(SectionAnalyses.CROSSINGS),
                        new FormField.Entry(SweepAnalyses.TRANSIENT));
    }

    @Override
    public List<Task> stages(ViewState state) {
        if (state.isMap()) {
            throw new InvalidInputException("a section is of a flow; the Portrait shows the states of a map");
        }
        Options whole = state.setup()
                .and(state.settings().only(SectionAnalyses.AT, SectionAnalyses.CROSSINGS, SweepAnalyses.TRANSIENT));
        Options few =
                whole.with(SectionAnalyses.CROSSINGS, Math.min(FIRST_CROSSINGS, whole.get(SectionAnalyses.CROSSINGS)));
        return List.of(new Task(SectionAnalyses.SECTION, few), new Task(SectionAnalyses.SECTION, whole));
    }

    @Override
    public Display display(ViewState state, List<Result> results) {
        SectionResult result = (SectionResult) results.get(results.size() - 1);
        return result.isPlane()
                ? Display.of(result, result.figure(), result.returnMap().titled("Return map"))
                : Display.of(result, result.returnMap());
    }
}
