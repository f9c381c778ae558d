package dev.vole.services.document;

import dev.vole.model.expr.Equation;
import dev.vole.model.support.Greek;
import java.util.List;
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
        return "\\begin{tabular}{" + "l".repeat(table.columns().size()) + "}\n\\hline\n" + row(table.columns())
                + "\\hline\n" + table.readable().stream().map(Latex::row).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}\n";
    }

    /** {@return equations as an {@code align*}, which needs amsmath} */
    public static String of(List<Equation> equations) {
        return equations.stream()
                .map(equation -> "  " + equation.left().toLatex() + " &= "
                        + equation.right().toLatex())
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}"));
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }
}
