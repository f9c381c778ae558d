package dev.vole.services.formulas;

import dev.vole.analysis.Execution;
import dev.vole.analysis.persistence.Persistence;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;

/**
 * Asks whether the populations stay positive, stay bounded and persist.
 *
 * @param subject the system
 */
public record PersistenceRequest(Subject subject) implements Request<PersistenceResult> {
    @Override
    public PersistenceResult run(Execution execution) {
        return new PersistenceResult(subject, Persistence.of(subject.system()));
    }
}
