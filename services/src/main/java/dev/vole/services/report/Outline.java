package dev.vole.services.report;

import dev.vole.model.expr.Graph;
import dev.vole.services.Version;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Sheet;
import dev.vole.services.figure.Space;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A report in the order in which it is read, whatever its form: the opening, the contents, the sections and the closing.
 *
 * @param opening what stands before the contents
 * @param body the sections, in which every figure has a caption
 * @param names the names in its formulas
 */
record Outline(String title, List<Part> opening, List<Part> body, Set<String> names) {
    static Outline of(Report report) {
        List<Part> parts = report.parts().stream()
                .map(part -> part instanceof Part.Picture picture ? captioned(picture) : part)
                .toList();
        int opening = (int) parts.stream().takeWhile(part -> !isSection(part)).count();
        return new Outline(
                report.title().replace(", dt = ", ", Δt = "),
                parts.subList(0, opening),
                Stream.concat(parts.stream().skip(opening), closing(report.command()).stream())
                        .toList(),
                parts.stream()
                        .flatMap(part ->
                                part instanceof Part.Formulas formulas ? formulas.equations().stream() : Stream.empty())
                        .flatMap(equation -> Graph.symbols(List.of(equation.left(), equation.right())).stream())
                        .map(symbol -> symbol.name().replaceFirst("['\\[^].*", ""))
                        .collect(Collectors.toSet()));
    }

    /** Whether a part is the heading of a numbered section. */
    static boolean isSection(Part part) {
        return part instanceof Part.Heading heading && heading.level() <= 2;
    }

    /** The headings of the sections, in order. */
    List<String> contents() {
        return body.stream()
                .filter(Outline::isSection)
                .map(part -> ((Part.Heading) part).text())
                .toList();
    }

    /** Some parts, with neighbours of one kind together: figures stand side by side, and data files share a line. */
    static List<List<Part>> runs(List<Part> parts) {
        List<List<Part>> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < parts.size(); from = to++) {
            while (to < parts.size()
                    && parts.get(to).getClass() == parts.get(from).getClass()) {
                to++;
            }
            runs.add(parts.subList(from, to));
        }
        return runs;
    }

    /** A figure that was given no caption says what it plots. */
    private static Part captioned(Part.Picture picture) {
        List<Figure> figures = picture.sheet().figures();
        String caption = !picture.caption().isBlank()
                ? picture.caption()
                : figures.size() == 1
                        ? plotted(figures.get(0), picture.name().replace('_', ' '))
                        : IntStream.range(0, figures.size())
                                .mapToObj(k -> Sheet.letter(k) + " " + plotted(figures.get(k), ""))
                                .collect(Collectors.joining(" "));
        return new Part.Picture(picture.name(), picture.sheet(), Markup.plain(caption));
    }

    private static String plotted(Figure figure, String name) {
        List<String> up = Stream.concat(
                        figure.shown().stream().map(Figure.Panel::up), figure.space().map(Space::axis).stream())
                .map(Axis::label)
                .distinct()
                .toList();
        String title = Stream.of(figure.title(), name)
                .filter(words -> !words.isBlank())
                .collect(Collectors.joining(", "));
        return (title.isEmpty() ? "" : title + ": ") + Words.series(up, "and") + " against "
                + figure.across().label() + ".";
    }

    private static List<Part> closing(Optional<String> command) {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(2, "How this report was made"),
                new Part.Text("It was made by Vole " + Version.number()
                        + (command.isPresent() ? ". This command makes it again:" : "."))));
        command.map(Part.Code::new).ifPresent(parts::add);
        return parts;
    }
}
