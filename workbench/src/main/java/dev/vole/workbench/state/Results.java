package dev.vole.workbench.state;

import dev.vole.model.InvalidInputException;
import dev.vole.services.option.Options;
import dev.vole.services.study.Composition;
import dev.vole.services.study.Study;
import dev.vole.services.task.Task;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The results kept in a study, and every change that can be made to them.
 *
 * @param entries the results, in the order of the report
 * @param figures the figures that are composed of them
 */
public record Results(List<Study.Entry> entries, List<Composition> figures) {
    /** Copies the lists. */
    public Results {
        entries = List.copyOf(entries);
        figures = List.copyOf(figures);
    }

    /** {@return the first name that begins with some words and is not in use} */
    public String freeName(String words) {
        return IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> words.replace(' ', '-') + "-" + k)
                .filter(name -> !isTaken(name))
                .findFirst()
                .orElseThrow();
    }

    /** Names become those of files, which on some systems ignore case. */
    private boolean isTaken(String name) {
        return names().anyMatch(name::equalsIgnoreCase);
    }

    private Stream<String> names() {
        return Stream.concat(
                entries.stream().map(Study.Entry::name), figures.stream().map(Composition::name));
    }

    /** {@return these with one more at the end} */
    public Results plus(Study.Entry entry) {
        return new Results(Stream.concat(entries.stream(), Stream.of(entry)).toList(), figures);
    }

    /** {@return these with one more figure at the end} */
    public Results plus(Composition figure) {
        return checked(
                entries, Stream.concat(figures.stream(), Stream.of(figure)).toList());
    }

    /** A study checks that each figure stands after its parts. */
    private static Results checked(List<Study.Entry> entries, List<Composition> figures) {
        Study study = new Study("", Options.NONE, Map.of(), "", entries, figures);
        return new Results(study.entries(), study.figures());
    }

    /** {@return these with other options for one result or figure} */
    public Results shaped(String name, UnaryOperator<Options> change) {
        return map(
                entry -> entry.name().equals(name) ? withOptions(entry, change) : entry,
                figure -> figure.name().equals(name) ? figure.with(change.apply(figure.options())) : figure);
    }

    /** {@return these without some} A figure loses such parts, and goes with its last. */
    public Results without(Collection<String> names) {
        Set<String> gone = new HashSet<>(names);
        List<Composition> left = new ArrayList<>();
        for (Composition figure : figures) {
            List<Integer> kept = IntStream.range(0, figure.parts().size())
                    .filter(k ->
                            !gone.contains(Composition.source(figure.parts().get(k))))
                    .boxed()
                    .toList();
            if (kept.isEmpty() || gone.contains(figure.name())) {
                gone.add(figure.name());
            } else {
                left.add(new Composition(
                        figure.name(),
                        figure.kind(),
                        at(kept, figure.parts()),
                        figure.options()
                                .withTexts(
                                        Composition.LABEL,
                                        at(kept, figure.options().texts(Composition.LABEL))),
                        figure.caption()));
            }
        }
        return new Results(
                entries.stream().filter(entry -> !gone.contains(entry.name())).toList(), left);
    }

    private static List<String> at(List<Integer> indices, List<String> items) {
        return indices.stream().filter(k -> k < items.size()).map(items::get).toList();
    }

    /**
     * {@return these with one under another name, in the figures too}
     *
     * @throws InvalidInputException if that is in use, or is no name for a file
     */
    public Results renamed(String name, String other) {
        if (!other.equalsIgnoreCase(name) && isTaken(other)) {
            throw new InvalidInputException("another result is named '" + other + "'");
        }
        UnaryOperator<String> rename =
                part -> Composition.source(part).equals(name) ? other + part.substring(name.length()) : part;
        return map(
                entry -> new Study.Entry(rename.apply(entry.name()), entry.task(), entry.caption()),
                figure -> new Composition(
                        rename.apply(figure.name()),
                        figure.kind(),
                        figure.parts().stream().map(rename).toList(),
                        figure.options(),
                        figure.caption()));
    }

    /** {@return these with a caption for one} */
    public Results captioned(String name, String caption) {
        return map(
                entry -> entry.name().equals(name) ? new Study.Entry(name, entry.task(), caption) : entry,
                figure -> figure.name().equals(name) ? figure.captioned(caption) : figure);
    }

    /** {@return these with some moved, in their order, to before the one that now has an index} Figures are counted after
     * the results, and stay there.
     *
     * @throws InvalidInputException if an overlay would come after a figure that it is part of
     */
    public Results moved(Collection<String> names, int before) {
        return checked(
                moved(entries, entry -> names.contains(entry.name()), before),
                moved(figures, figure -> names.contains(figure.name()), before - entries.size()));
    }

    private static <T> List<T> moved(List<T> items, Predicate<T> moves, int before) {
        int gap = Math.max(0, Math.min(items.size(), before));
        return Stream.of(
                        items.subList(0, gap).stream().filter(moves.negate()),
                        items.stream().filter(moves),
                        items.subList(gap, items.size()).stream().filter(moves.negate()))
                .flatMap(part -> part)
                .toList();
    }

    /** {@return these with other options for their tasks} */
    Results withOptions(UnaryOperator<Options> change) {
        return map(entry -> withOptions(entry, change), figure -> figure);
    }

    private static Study.Entry withOptions(Study.Entry entry, UnaryOperator<Options> change) {
        return new Study.Entry(
                entry.name(),
                new Task(entry.task().analysis(), change.apply(entry.task().options())),
                entry.caption());
    }

    private Results map(UnaryOperator<Study.Entry> entry, UnaryOperator<Composition> figure) {
        return new Results(
                entries.stream().map(entry).toList(),
                figures.stream().map(figure).toList());
    }
}
