package dev.vole.services.document;

import dev.vole.model.expr.Expr;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables as comma-separated values (RFC 4180), with numbers at full precision. */
public final class Csv {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");

    /** A spreadsheet would run a text that begins so, unless it is plain arithmetic on numbers. */
    private static final Pattern FORMULA =
            Pattern.compile("(?![-+][\\d.eEi±, +-]*$)\\s*[-+=@].*|[\t\r].*", Pattern.DOTALL);

    private Csv() {}

    /** Writes a header and the rows. */
    public static void write(Table table, Writer out) throws IOException {
        writeRow(table.columns(), out);
        for (Iterator<List<Object>> rows = table.rows().get().iterator(); rows.hasNext(); ) {
            writeRow(rows.next(), out);
        }
    }

    /** {@return a table with tabs between its cells, to paste into a spreadsheet} */
    public static String tabbed(Table table) {
        return Stream.concat(Stream.of(table.columns()), table.rows().get())
                .map(row -> row.stream()
                        .map(cell -> text(cell).replaceAll("\\s", " "))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static void writeRow(List<?> cells, Writer out) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            String text = text(cells.get(i));
            boolean quoted = !(cells.get(i) instanceof Number)
                    && NEEDS_QUOTES.matcher(text).find();
            out.write(i == 0 ? "" : ",");
            out.write(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        out.write('\n');
    }

    private static String text(Object cell) {
        String text = Table.text(cell, value -> com.fasterxml.jackson.core.io.NumberOutput.toString(value, true));
        return (cell instanceof String || cell instanceof Expr)
                        && FORMULA.matcher(text).matches()
                ? "'" + text
                : text;
    }
}
