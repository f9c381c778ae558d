package dev.vole.services.report;

import static dev.vole.services.report.Escapes.escape;

import dev.vole.services.document.Part;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.figure.Theme;
import dev.vole.services.figure.Typesetter;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A report as a web page that needs no network. */
final class Html {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff;
                   max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
            h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc }
            table { border-collapse: collapse; margin: 1rem 0; font-variant-numeric: tabular-nums;
                    display: block; overflow-x: auto }
            th, td { text-align: left; padding: .2rem 1.2rem .2rem 0; white-space: nowrap }
            th { border-bottom: 1px solid #1a1a1a }
            .figures { display: flex; gap: 1rem; align-items: flex-start }
            figure { flex: 1; margin: 1rem 0; break-inside: avoid }
            figure img { width: 100% }
            pre { background: #f4f4f4; padding: .5rem .8rem; white-space: pre-wrap }
            figcaption, .data { font-size: .875rem; color: #555 }
            .formula { margin: .7rem 0 .7rem 2rem }
            .formula.continued { margin: -.3rem 0 .7rem calc(2rem + 38px) }
            var { font-family: "STIX Two Text", Cambria, "Times New Roman", serif; font-size: 1.1em; line-height: 1 }
            sub, sup { line-height: 0 }
            nav ol { margin: 0 }
            """;

    private static final int FORMULA_SIZE = 19;

    /** A figure is shown a third larger than it is printed, so that text of 8 points matches the captions. */
    private static final double PIXELS_TO_A_MILLIMETRE = 5;

    /** Pixels for each pixel of the page, for sharp print and screens. */
    private static final int OVERSAMPLING = 3;

    private final Set<FigureFormat> formats;
    private final ProseMath math;
    private final FormulaLayout layout;
    private int sections;
    private int figures;

    private Html(Outline outline, Set<FigureFormat> formats) {
        this.formats = formats;
        this.math = new ProseMath(outline.names());
        this.layout = new FormulaLayout(outline.names());
    }

    static String page(Outline outline, Set<FigureFormat> formats) {
        Html html = new Html(outline, formats);
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + tag("title", escape(outline.title()))
                + "<style>\n" + STYLE + "</style>\n"
                + tag("h1", escape(outline.title()))
                + html.of(outline.opening())
                + html.contents(outline.contents())
                + html.of(outline.body())
                + "</html>\n";
    }

    private String contents(List<String> headings) {
        return IntStream.range(0, headings.size())
                .mapToObj(k -> tag("li", "<a href=\"#section-" + (k + 1) + "\">" + math.html(headings.get(k)) + "</a>"))
                .collect(Collectors.joining("", "<nav>\n" + tag("h3", "Contents") + "<ol>\n", "</ol>\n</nav>\n"));
    }

    private String of(List<Part> parts) {
        StringBuilder page = new StringBuilder();
        for (List<Part> run : Outline.runs(parts)) {
            StringBuilder body = new StringBuilder();
            run.forEach(part -> body.append(of(part)));
            page.append(
                    run.get(0) instanceof Part.Picture
                            ? "<div class=\"figures\">\n" + body + "</div>\n"
                            : run.get(0) instanceof Part.Data ? "<p class=\"data\">Data:" + body + "</p>\n" : body);
        }
        return page.toString();
    }

    private String of(Part part) {
        if (part instanceof Part.Heading heading) {
            if (!Outline.isSection(part)) {
                return tag("h3", math.html(heading.text()));
            }
            sections++;
            return "<h2 id=\"section-" + sections + "\">" + sections + ". " + math.html(heading.text()) + "</h2>\n";
        }
        if (part instanceof Part.Text text) {
            return tag("p", math.html(text.text()));
        }
        if (part instanceof Part.Code code) {
            return tag("pre", escape(code.text()));
        }
        if (part instanceof Part.Grid grid) {
            return "<table>\n" + row("th", grid.table().columns())
                    + grid.table().readable().stream()
                            .map(cells -> row("td", cells))
                            .collect(Collectors.joining()) + "</table>\n";
        }
        if (part instanceof Part.Formulas formulas) {
            return layout.lines(formulas).stream().map(Html::formula).collect(Collectors.joining());
        }
        if (part instanceof Part.Picture picture) {
            String links = formats.stream()
                    .map(format -> link(picture.name() + "." + format.extension(), format.name()))
                    .collect(Collectors.joining());
            figures++;
            return "<figure id=\"figure-" + figures + "\" style=\"max-width: "
                    + Math.round(PIXELS_TO_A_MILLIMETRE * picture.sheet().page().width()) + "px\"><img src=\""
                    + escape(picture.name()) + ".png\" alt=\""
                    + escape(picture.caption()) + "\"><figcaption><b>Figure " + figures + ".</b> "
                    + math.html(picture.caption()) + links + "</figcaption></figure>\n";
        }
        return part instanceof Part.Data data ? link(data.name() + ".csv", data.name() + ".csv") : "";
    }

    private static String formula(FormulaLayout.Line line) {
        String text = escape(line.text());
        String shown = Typesetter.image(line.latex(), FORMULA_SIZE * OVERSAMPLING, Theme.LIGHT)
                .map(image -> "<img alt=\"" + text + "\" title=\"" + text + "\" width=\""
                        + image.getWidth() / OVERSAMPLING + "\" src=\"data:image/png;base64,"
                        + Base64.getEncoder()
                                .encodeToString(new com.pngencoder.PngEncoder()
                                        .withBufferedImage(image)
                                        .withMultiThreadedCompressionEnabled(false)
                                        .toBytes())
                        + "\">")
                .orElse("<code>" + text + "</code>");
        return "<div class=\"formula" + (line.continued() ? " continued" : "") + "\">" + shown + "</div>\n";
    }

    private String row(String cell, List<String> texts) {
        return texts.stream()
                .map(text -> tag(cell, math.html(text)).strip())
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String link(String file, String text) {
        return " <a href=\"" + escape(file) + "\">" + escape(text) + "</a>";
    }

    private static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">\n";
    }
}
