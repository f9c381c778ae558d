package dev.vole.model.text;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Abandons one statement; {@link Faults} collects it and reading goes on. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final int length;

    Fault(int line, int column, int length, String message) {
        super(message, null, false, false);
        this.line = line;
        this.column = column;
        this.length = length;
    }

    Diagnostic in(String source, List<String> lines) {
        return new Diagnostic(
                source,
                line,
                column,
                length,
                requireNonNull(getMessage()),
                line <= lines.size() ? lines.get(line - 1) : "");
    }
}
