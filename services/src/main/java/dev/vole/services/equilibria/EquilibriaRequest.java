package dev.vole.services.equilibria;

import dev.vole.analysis.Execution;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;

/**
 * Asks for all equilibria in the domain.
 *
 * @param subject the system
 */
public record EquilibriaRequest(Subject subject) implements Request<EquilibriaResult> {
    @Override
    public EquilibriaResult run(Execution execution) {
        return new EquilibriaResult(subject, RestStates.of(subject.whole()));
    }
}
