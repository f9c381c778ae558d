package dev.vole.services.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Documents as text for a terminal. */
public final class PlainText {
    private static final int WIDTH = 100;

    private PlainText() {}

    /** {@return the text of the parts, without their figures and data files} */
    public static String of(List<Part> parts) {
        return parts.stream()
                .map(PlainText::of)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String of(Part part) {
        if (part instanceof Part.Heading heading) {
            return heading.text();
        }
        if (part instanceof Part.Text text) {
            return wrap(text.text());
        }
        if (part instanceof Part.Hint hint) {
            return wrap(hint.text());
        }
        if (part instanceof Part.Code code) {
            return code.text().indent(2).stripTrailing();
        }
        if (part instanceof Part.Formulas formulas) {
            return formulas.equations().stream()
                    .map(equation -> "  " + equation)
                    .collect(Collectors.joining("\n"));
        }
        return part instanceof Part.Grid grid ? of(grid.table()) : "";
    }

    private static String of(Table table) {
        List<List<String>> rows = new ArrayList<>(table.readable());
        rows.add(0, table.columns());
        int[] widths = IntStream.range(0, table.columns().size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> "  " + row.get(i)
                                + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    /** Breaks at spaces, but never beside an equals sign. */
    private static String wrap(String paragraph) {

        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String word : paragraph.split("(?<!=) (?![<>]?=)", -1)) {
            if (text.length() > lineStart) {
                boolean fits = text.length() - lineStart + word.length() < WIDTH;
                text.append(fits ? ' ' : '\n');
                lineStart = fits ? lineStart : text.length();
            }
            text.append(word);
        }
        return text.toString();
    }
}
