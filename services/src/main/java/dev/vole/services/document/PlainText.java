package dev.vole.services.document;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
            return formulas.matrix().flatMap(PlainText::of).orElseGet(() -> lines(formulas.equations()));
        }
        return part instanceof Part.Grid grid ? of(grid.table()) : "";
    }

    private static String lines(List<Equation> equations) {
        return equations.stream().map(equation -> "  " + equation).collect(Collectors.joining("\n"));
    }

    private static Optional<String> of(Matrix matrix) {
        String left = "  " + matrix.name() + " = ";
        return matrix.within(
                        WIDTH - left.length() - "[  ]".length(),
                        entry -> entry.toString().length() + 2)
                .map(fitted -> {
                    String rows = aligned(fitted.rows().stream()
                            .map(row -> Stream.concat(row.stream().map(Expr::toString), Stream.of("]"))
                                    .toList())
                            .toList());
                    return left + "[" + rows.replace("\n", "\n" + " ".repeat(left.length()) + "[")
                            + (fitted.named().isEmpty() ? "" : "\n" + lines(fitted.named()));
                });
    }

    private static String of(Table table) {
        List<List<String>> rows = new ArrayList<>(table.readable());
        rows.add(0, table.columns());
        return aligned(rows);
    }

    private static String aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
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
