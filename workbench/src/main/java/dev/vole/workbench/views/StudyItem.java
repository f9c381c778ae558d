package dev.vole.workbench.views;

import dev.vole.services.Result;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.study.Composer;
import dev.vole.services.study.Composition;
import dev.vole.services.study.Study;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One of the things that the Study view lists. */
public sealed interface StudyItem {
    /** {@return the items of a study, in order: its results, and then its composed figures} */
    static List<StudyItem> of(ViewState state) {
        return Stream.<StudyItem>concat(
                        state.entries().stream().map(Kept::new),
                        state.figures().stream().map(figure -> Composed.of(figure, state)))
                .toList();
    }

    /** {@return its name, which no other item has} */
    String name();

    /** {@return what it shows, in the user's words, or an empty string} */
    String caption();

    /** {@return the options that shape its picture} */
    Options options();

    /** {@return the tasks whose results it shows} */
    List<Task> tasks();

    /** {@return a value that is equal for two items if they have the same picture of one model} */
    Object recipe();

    /** {@return its picture as it is printed, given its model and a way to the result of each task} This can take long. */
    Sheet sheet(Origin origin, Function<Task, Result> results);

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
        public Options options() {
            return entry.task().options().only(FigureOptions.ALL);
        }

        @Override
        public List<Task> tasks() {
            return List.of(entry.task().bare());
        }

        @Override
        public Object recipe() {
            return entry.task();
        }

        @Override
        public Sheet sheet(Origin origin, Function<Task, Result> results) {
            return FigureOptions.apply(
                    entry.task().figureOptions(origin),
                    Sheet.of(results.apply(entry.task().bare()).figure()));
        }
    }

    /**
     * A figure that is composed of others.
     *
     * @param figure its line in the study
     * @param sources the results and overlays that it is made of
     */
    record Composed(Composition figure, Study sources) implements StudyItem {
        private static Composed of(Composition figure, ViewState state) {
            Set<String> needed = new HashSet<>(sourcesOf(figure));
            // An overlay stands before any figure that it is part of.
            for (int k = state.figures().size() - 1; k >= 0; k--) {
                Composition other = state.figures().get(k);
                needed.addAll(needed.contains(other.name()) ? sourcesOf(other) : List.of());
            }
            return new Composed(
                    figure,
                    new Study(
                            "",
                            Options.NONE,
                            Map.of(),
                            "",
                            state.entries().stream()
                                    .filter(entry -> needed.contains(entry.name()))
                                    .toList(),
                            state.figures().stream()
                                    .filter(other -> needed.contains(other.name()))
                                    .toList()));
        }

        private static List<String> sourcesOf(Composition figure) {
            return figure.parts().stream().map(Composition::source).toList();
        }

        @Override
        public String name() {
            return figure.name();
        }

        @Override
        public String caption() {
            return figure.caption();
        }

        @Override
        public Options options() {
            return figure.options();
        }

        @Override
        public List<Task> tasks() {
            return sources.entries().stream()
                    .map(entry -> entry.task().bare())
                    .distinct()
                    .toList();
        }

        @Override
        public Object recipe() {
            return List.of(figure.toString(), sources);
        }

        @Override
        public Sheet sheet(Origin origin, Function<Task, Result> results) {
            return new Composer(
                            sources, origin, entry -> results.apply(entry.task().bare()))
                    .sheet(figure);
        }
    }
}
