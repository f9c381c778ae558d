package dev.vole.services.formulas;

import dev.vole.analysis.Execution;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.services.Request;
import dev.vole.services.epidemics.ReproductionResult;
import dev.vole.services.input.Subject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Asks for the equilibria and their stability in closed form.
 *
 * @param subject the system
 * @param parameter the parameter for which to solve the thresholds, if any
 * @param limit how long to work
 * @param infected the infected variables, for the reproduction number; or none
 */
public record FormulasRequest(Subject subject, Optional<String> parameter, Duration limit, List<String> infected)
        implements Request<FormulasResult> {

    @Override
    public FormulasResult run(Execution execution) {
        Optional<ReproductionResult> reproduction = infected.isEmpty()
                ? Optional.empty()
                : Optional.of(ReproductionResult.of(subject, infected, parameter));
        return new FormulasResult(
                subject,
                parameter,
                Formulas.of(subject.whole(), parameter, limit),
                RestStates.landmarks(subject.skeleton()).equilibria().states(),
                reproduction);
    }
}
