package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.figure.Figure;
import dev.vole.services.study.Study;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.function.Function;

/** One of the things that the Study view lists. */
public sealed interface StudyItem {
    /** {@return the items of a study, in order} */
    static List<StudyItem> of(ViewState state) {
        return state.entries().stream().<StudyItem>map(Kept::new).toList();
    }

    /** {@return its name, which no other item has} */
    String name();

    /** {@return what it shows, in the user's words, or an empty string} */
    String caption();

    /** {@return a value that is equal for two items if they have the same picture of one model} */
    Object recipe();

    /** {@return its picture, to be drawn small, given a way to the result of any task} This can take long. */
    Figure sketch(Function<Task, Result> results);

    /**
     * A result that was kept.
     *
     * @param entry its line in the study
     */
    record Kept(Study.Entry entry) implements StudyItem {
        @Override
        public String name() {
            return entry.name();
        }

        @Override
        public String caption() {
            return entry.caption();
        }

        @Override
        public Object recipe() {
            return entry.task().bare();
        }

        @Override
        public Figure sketch(Function<Task, Result> results) {
            return results.apply(entry.task()).figure().bare();
        }
    }
}
