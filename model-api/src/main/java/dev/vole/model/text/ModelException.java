package dev.vole.model.text;

import dev.vole.model.InvalidInputException;
import java.util.List;
import java.util.stream.Collectors;

/** The text of a model has errors. It carries all of them, in the order of the file. */
public final class ModelException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    ModelException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** {@return the errors} */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
