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
        } catch (InvalidInputException e) {
            add(place.fault(requireNonNull(e.getMessage())));
        }
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new ModelException(found.stream()
                    .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column))
                    .toList());
        }
    }
}
