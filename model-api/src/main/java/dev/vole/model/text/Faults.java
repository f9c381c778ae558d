package dev.vole.model.text;

import static java.util.Objects.requireNonNull;

import dev.vole.model.InvalidInputException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the errors of a file, so that they are all reported at once. */
final class Faults {
    private final String source;
    private final List<String> lines;
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    Faults(String source, List<String> lines) {
        this.source = source;
        this.lines = lines;
    }

    void add(Fault fault) {
        found.add(fault.in(source, lines));
        if (found.size() == Limits.ERRORS) {
            throw abort(fault.saying("the limit of " + Limits.ERRORS + " errors is reached, and reading stops here"));
        }
    }

    /** The exception for all that is known so far and a fault after which reading cannot go on. */
    ModelException abort(Fault fault) {
        found.add(fault.in(source, lines));
        return exception();
    }

    /** How a fault that is only a warning reads. */
    String warning(Fault fault) {
        Diagnostic warning = fault.in(source, lines);
        return source + ":" + warning.line() + ":" + warning.column() + ": " + warning.message();
    }

    boolean any() {
        return !found.isEmpty();
    }

    /** Does the work, noting a fault in place of throwing it. */
    void attempt(Runnable work) {
        try {
            work.run();
        } catch (Fault fault) {
            add(fault);
        }
    }

    /** Like {@link #attempt}, for work whose other complaints about its input belong at a token. */
    void attempt(Token place, Runnable work) {
        try {
            attempt(work);
        } catch (ModelException aborted) {
            throw aborted;
        } catch (InvalidInputException e) {
            add(place.fault(requireNonNull(e.getMessage())));
        }
    }

    void throwIfAny() {
        if (any()) {
            throw exception();
        }
    }

    private ModelException exception() {
        return new ModelException(found.stream()
                .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column))
                .toList());
    }
}
