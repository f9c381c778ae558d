package dev.vole.services.document;

import dev.vole.model.expr.Equation;
import dev.vole.model.support.Greek;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Texts and tables in LaTeX. Whatever a user has typed stays text. */
public final class Latex {
    private Latex() {}

    /** {@return a text with every special character made harmless} */
    public static String escape(String text) {
        return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
    }

    private static String escape(int letter) {
        String text = Character.toString(letter);
        return switch (letter) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + text;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<', '>', '|' -> "\\ensuremath{" + text + "}";
            case '[', ']', '*' -> "{" + text + "}";
            case '±' -> "\\ensuremath{\\pm}";
            case '∞' -> "\\ensuremath{\\infty}";
            case '−' -> "-";
            default ->
                Greek.name(text)
                        .map(name -> "\\ensuremath{\\" + name + "}")
                        .orElse(
                                letter < ' '
                                        ? " "
                                        : letter < 0x7f
                                                        || (letter < 0x100
                                                                && Character.isLetter(letter)
                                                                && "ÐðÞþ".indexOf(letter) < 0)
                                                ? text
                                                : "?");
        };
    }

    /** {@return a table as a {@code tabular}, with numbers to six digits} */
    public static String of(Table table) {
        return tabular(table.columns(), table.readable(), Latex::escape);
    }

    /** {@return rows under their headings as a {@code tabular}, given how to set a cell} */
    public static String tabular(List<String> columns, List<List<String>> rows, UnaryOperator<String> cell) {
        return "\\begin{tabular}{" + "l".repeat(columns.size()) + "}\n\\hline\n" + row(columns, cell) + "\\hline\n"
                + rows.stream().map(cells -> row(cells, cell)).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}\n";
    }

    /** {@return equations as an {@code align*}, which needs amsmath} */
    public static String of(List<Equation> equations) {
        return equations.stream()
                .map(equation -> "  " + equation.left().toLatex() + " &= "
                        + equation.right().toLatex())
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}"));
    }

    private static String row(List<String> cells, UnaryOperator<String> cell) {
        return cells.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }
}
