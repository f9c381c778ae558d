package dev.vole.services.report;

import dev.vole.model.support.Numbers;
import dev.vole.services.document.Latex;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A report as a fragment of LaTeX, for a paper to include. */
final class Tex {
    /** A table cannot break across pages, so a longer one is set in pieces of this many rows. */
    private static final int ROWS = 30;

    /** LaTeX holds back only so many floats, so after this many figures the next heading places them all. */
    private static final int FLOATS = 12;

    private final ProseMath math;
    private final FormulaLayout layout;

    /** Labels begin with the title's words, so that a paper can include the reports of several models. */
    private final String prefix;

    private int sections;
    private int floating;

    private Tex(Outline outline) {
        this.math = new ProseMath(outline.names());
        this.layout = new FormulaLayout(outline.names());
        this.prefix = slug(outline.title());
    }

    static String fragment(Outline outline) {
        Tex tex = new Tex(outline);
        return "% Needs the packages amsmath and graphicx. The figures lie beside this file.\n\\section{"
                + Latex.escape(outline.title()) + "}\n\n"
                + tex.of(outline.opening()) + tex.contents(outline.contents()) + tex.of(outline.body());
    }

    private static String slug(String text) {
        return text.replaceAll("[^\\w.]+", "-").replaceAll("^-|-$", "");
    }

    private String section(int number) {
        return "{sec:" + prefix + ":" + number + "}";
    }

    private String label(Part.Picture picture) {
        return "{fig:" + prefix + ":" + slug(picture.name()) + "}";
    }

    /** Those of the fragment alone: the paper's own table of contents is its author's to place. */
    private String contents(List<String> headings) {
        return IntStream.range(0, headings.size())
                .mapToObj(k -> "\\noindent\\ref" + section(k + 1) + "\\quad " + math.latex(headings.get(k))
                        + "\\dotfill\\pageref" + section(k + 1) + "\\par\n")
                .collect(Collectors.joining("", "\\subsubsection*{Contents}\n", "\n"));
    }

    private String of(List<Part> parts) {
        StringBuilder text = new StringBuilder();
        for (List<Part> run : Outline.runs(parts)) {
            if (run.get(0) instanceof Part.Picture) {
                // A figure may float away from its section.
                List<String> numbers = run.stream()
                        .map(part -> "\\ref" + label((Part.Picture) part))
                        .toList();
                text.append(
                        (run.size() == 1 ? "See Figure~" : "See Figures~") + Words.series(numbers, "and") + ".\n\n");
            }
            for (Part part : run) {
                String latex = of(part);
                // A display that begins a paragraph would stand under an empty line.
                if (part instanceof Part.Formulas && text.toString().endsWith("\n\n")) {
                    text.setLength(text.length() - 1);
                }
                text.append(latex.isEmpty() ? "" : latex + "\n\n");
            }
        }
        return text.toString();
    }

    private String of(Part part) {
        if (part instanceof Part.Heading heading) {
            return heading(heading);
        }
        if (part instanceof Part.Text text) {
            return math.latex(text.text());
        }
        if (part instanceof Part.Code code) {
            return "\\begin{flushleft}\\small\\ttfamily " + Escapes.typed(code.text()) + "\\end{flushleft}";
        }
        if (part instanceof Part.Grid grid) {
            return table(grid.table());
        }
        if (part instanceof Part.Formulas formulas) {
            return formulas(layout.lines(formulas));
        }
        if (part instanceof Part.Picture picture) {
            floating++;
            // A figure keeps its true size unless that is wider than the line.
            String own = Numbers.rounded(picture.sheet().page().width(), 5) + "mm";
            String width = "{\\ifdim " + own + ">\\linewidth\\linewidth\\else " + own + "\\fi}";
            return "\\begin{figure}[!htbp]\n\\centering\\includegraphics[width=" + width
                    + ",height=0.8\\textheight,keepaspectratio]{" + picture.name() + ".pdf}\n\\caption{"
                    + math.latex(picture.caption()) + "}\n\\label"
                    + label(picture)
                    + "\n\\end{figure}";
        }
        return "";
    }

    private String heading(Part.Heading heading) {
        if (!Outline.isSection(heading)) {
            return "\\subsubsection*{" + math.latex(heading.text()) + "}";
        }
        boolean full = floating >= FLOATS;
        floating = full ? 0 : floating;
        sections++;
        return (full ? "\\clearpage\n" : "") + "\\subsection{" + math.latex(heading.text()) + "}\\label"
                + section(sections);
    }

    /** A table is shrunk only if it is wider than the line. */
    private String table(Table table) {
        List<List<String>> rows = table.readable();
        return IntStream.rangeClosed(0, (rows.size() - 1) / ROWS)
                .mapToObj(k -> rows.subList(k * ROWS, Math.min(rows.size(), (k + 1) * ROWS)))
                .map(some ->
                        "\\begin{center}\\small\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
                                + Latex.tabular(table.columns(), some, math::latex)
                                        .strip() + "}\\end{center}")
                .collect(Collectors.joining("\n"));
    }

    private static String formulas(List<FormulaLayout.Line> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> (line.continued() ? "  &\\qquad " : "  &") + line.latex())
                        .collect(Collectors.joining(
                                " \\\\\n",
                                "{\\allowdisplaybreaks\\renewcommand{\\arraystretch}{2}\\begin{align*}\n",
                                "\n\\end{align*}}"));
    }
}
