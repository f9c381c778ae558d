package dev.vole.model.text.syntax;

import static java.util.Objects.requireNonNull;

import dev.vole.model.text.Diagnostic;
import java.util.List;

/** Abandons one statement; {@link Diagnostics} collects it and reading goes on. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final int length;

    public SourceException(int line, int column, int length, String message) {
        super(message, null, false, false);
        this.line = line;
        this.column = column;
        this.length = length;
    }

    SourceException saying(String other) {
        return new SourceException(line, column, length, other);
    }

    public Diagnostic in(String source, List<String> lines) {
        String text = line <= lines.size() ? lines.get(line - 1) : "";
        return new Diagnostic(
                source, line, Math.min(column, text.length() + 1), length, requireNonNull(getMessage()), text);
    }
}
