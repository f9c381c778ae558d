package dev.vole.services.report;

import dev.vole.model.expr.Equation;
import dev.vole.services.document.Part;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.figure.Theme;
import dev.vole.services.figure.Typesetter;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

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
            figure { flex: 1; margin: 1rem 0; max-width: 46rem; break-inside: avoid }
            figure img { width: 100% }
            pre { background: #f4f4f4; padding: .5rem .8rem; overflow-x: auto }
            figcaption, .data { font-size: .875rem; color: #555 }
            .formula { margin: .6rem 0 .6rem 2rem; overflow-x: auto }
            """;

    private static final int FORMULA_SIZE = 19;

    /** Pixels for each pixel of the page, for sharp print and screens. */
    private static final int OVERSAMPLING = 3;

    private Html() {}

    static String page(String title, List<Part> parts, Set<FigureFormat> formats) {
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append(tag("title", title))
                .append("<style>\n" + STYLE + "</style>\n")
                .append(tag("h1", title));
        for (int from = 0, to = 1; from < parts.size(); from = to++) {
            Part first = parts.get(from);
            // Neighbouring figures stand side by side, and neighbouring data files share a line.
            while (to < parts.size() && parts.get(to).getClass() == first.getClass()) {
                to++;
            }
            String body = parts.subList(from, to).stream()
                    .map(part -> html(part, formats))
                    .collect(Collectors.joining());
            page.append(
                    first instanceof Part.Picture
                            ? "<div class=\"figures\">\n" + body + "</div>\n"
                            : first instanceof Part.Data ? "<p class=\"data\">Data:" + body + "</p>\n" : body);
        }
        return page.append("</html>\n").toString();
    }

    private static String html(Part part, Set<FigureFormat> formats) {
        if (part instanceof Part.Heading heading) {
            return tag("h" + heading.level(), heading.text());
        }
        if (part instanceof Part.Text text) {
            return tag("p", text.text());
        }
        if (part instanceof Part.Code code) {
            return tag("pre", code.text());
        }
        if (part instanceof Part.Grid grid) {
            return "<table>\n" + row("th", grid.table().columns())
                    + grid.table().readable().stream()
                            .map(cells -> row("td", cells))
                            .collect(Collectors.joining()) + "</table>\n";
        }
        if (part instanceof Part.Formulas formulas) {
            return formulas.equations().stream().map(Html::formula).collect(Collectors.joining());
        }
        if (part instanceof Part.Picture picture) {
            String links = formats.stream()
                    .map(format -> link(picture.name() + "." + format.extension(), format.name()))
                    .collect(Collectors.joining());
            return "<figure><img src=\"" + escape(picture.name()) + ".png\" alt=\"" + escape(picture.caption())
                    + "\"><figcaption>" + escape(picture.caption()) + links + "</figcaption></figure>\n";
        }
        return part instanceof Part.Data data ? link(data.name() + ".csv", data.name() + ".csv") : "";
    }

    private static String formula(Equation equation) {
        String text = escape(equation.toString());
        String shown = Typesetter.image(equation.toLatex(), FORMULA_SIZE * OVERSAMPLING, Theme.LIGHT)
                .map(image -> "<img alt=\"" + text + "\" title=\"" + text + "\" width=\""
                        + image.getWidth() / OVERSAMPLING + "\" src=\"data:image/png;base64,"
                        + Base64.getEncoder()
                                .encodeToString(new com.pngencoder.PngEncoder()
                                        .withBufferedImage(image)
                                        .withMultiThreadedCompressionEnabled(false)
                                        .toBytes())
                        + "\">")
                .orElse("<code>" + text + "</code>");
        return "<div class=\"formula\">" + shown + "</div>\n";
    }

    private static String row(String cell, List<String> texts) {
        return texts.stream().map(text -> tag(cell, text).strip()).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String link(String file, String text) {
        return " <a href=\"" + escape(file) + "\">" + escape(text) + "</a>";
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + escape(text) + "</" + name + ">\n";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
