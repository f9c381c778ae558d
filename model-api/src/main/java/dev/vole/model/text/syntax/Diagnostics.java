package dev.vole.model.text.syntax;

import static java.util.Objects.requireNonNull;

import dev.vole.model.InvalidInputException;
import dev.vole.model.text.Diagnostic;
import dev.vole.model.text.ModelException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Collects the errors of a file, so that they are all reported at once. */
public final class Diagnostics {
    private final String source;
    private final List<String> lines;
    private final Function<List<Diagnostic>, ModelException> exception;
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    /** The last argument makes the exception, whose constructor is no part of the API. */
    public Diagnostics(String source, List<String> lines, Function<List<Diagnostic>, ModelException> exception) {
        this.exception = exception;
        this.source = source;
        this.lines = lines;
    }

    public void add(SourceException fault) {
        found.add(fault.in(source, lines));
        if (found.size() == SizeLimits.ERRORS) {
            throw abort(
                    fault.saying("the limit of " + SizeLimits.ERRORS + " errors is reached, and reading stops here"));
        }
    }

    /** The exception for all that is known so far and a fault after which reading cannot go on. */
    public ModelException abort(SourceException fault) {
        found.add(fault.in(source, lines));
        return exception();
    }

    /** How a fault that is only a warning reads. */
    public String warning(SourceException fault) {
        Diagnostic warning = fault.in(source, lines);
        return source + ":" + warning.line() + ":" + warning.column() + ": " + warning.message();
    }

    public boolean any() {
        return !found.isEmpty();
    }

    /** Does the work, noting a fault in place of throwing it. */
    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (SourceException fault) {
            add(fault);
        }
    }

    /** Like {@link #attempt}, for work whose other complaints about its input belong at a token. */
    public void attempt(Token place, Runnable work) {
        try {
            attempt(work);
        } catch (ModelException aborted) {
            throw aborted;
        } catch (InvalidInputException e) {
            add(place.fault(requireNonNull(e.getMessage())));
        }
    }

    public void throwIfAny() {
        if (any()) {
            throw exception();
        }
    }

    private ModelException exception() {
        return exception.apply(found.stream()
                .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column))
                .toList());
    }
}
