package dev.vole.services.report;

import dev.vole.services.document.Latex;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import java.util.List;
import java.util.stream.Collectors;

/** A report as a fragment of LaTeX, for a paper to include. */
final class Tex {
    /** A table of more characters than this in a row, or a formula of as many, is shrunk to the line. */
    private static final int LINE = 75;

    private Tex() {}

    static String fragment(String title, List<Part> parts) {
        return "% Needs the packages amsmath and graphicx. The figures lie beside this file.\n\\section{"
                + Latex.escape(title) + "}\n\n"
                + parts.stream()
                        .map(Tex::of)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String of(Part part) {
        if (part instanceof Part.Heading heading) {
            return (heading.level() <= 2 ? "\\subsection{" : "\\subsubsection*{") + Latex.escape(heading.text()) + "}";
        }
        if (part instanceof Part.Text text) {
            return Latex.escape(text.text());
        }
        if (part instanceof Part.Code code) {
            return "\\begin{flushleft}\\small\\ttfamily "
                    + Latex.escape(code.text()).replace("--", "-{}-") + "\\end{flushleft}";
        }
        if (part instanceof Part.Grid grid) {
            return centred(
                    Latex.of(grid.table()), PlainText.of(List.of(part)).lines().anyMatch(line -> line.length() > LINE));
        }
        if (part instanceof Part.Formulas formulas) {
            return formulas.equations().stream()
                    .map(equation -> centred(
                            "$\\displaystyle " + equation.toLatex() + "$",
                            equation.toString().length() > 1.6 * LINE))
                    .collect(Collectors.joining("\n"));
        }
        return part instanceof Part.Picture picture
                ? "\\begin{center}\\includegraphics[width=0.8\\linewidth]{" + picture.name() + ".pdf}\\par\\small "
                        + Latex.escape(picture.caption()) + "\\end{center}"
                : "";
    }

    private static String centred(String body, boolean wide) {
        return "\\begin{center}" + (wide ? "\\resizebox{\\linewidth}{!}{" + body + "}" : body) + "\\end{center}";
    }
}
