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

    Fault saying(String other) {
        return new Fault(line, column, length, other);
    }

    Diagnostic in(String source, List<String> lines) {
        String text = line <= lines.size() ? lines.get(line - 1) : "";
        return new Diagnostic(
                source, line, Math.min(column, text.length() + 1), length, requireNonNull(getMessage()), text);
    }
}
