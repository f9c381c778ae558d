package dev.vole.services.document;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Tables as comma-separated values (RFC 4180), with numbers at full precision. */
public final class Csv {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");

    private Csv() {}

    /** Writes a header and the rows. */
    public static void write(Table table, Writer out) throws IOException {
        writeRow(table.columns(), out);
        for (Iterator<List<Object>> rows = table.rows().get().iterator(); rows.hasNext(); ) {
            writeRow(rows.next(), out);
        }
    }

    private static void writeRow(List<?> cells, Writer out) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            String text =
                    Table.text(cells.get(i), value -> com.fasterxml.jackson.core.io.NumberOutput.toString(value, true));
            boolean quoted = !(cells.get(i) instanceof Number)
                    && NEEDS_QUOTES.matcher(text).find();
            out.write(i == 0 ? "" : ",");
            out.write(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        out.write('\n');
    }
}
