package dev.vole.services.equilibria;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.space.UniformState;
import dev.vole.model.ModelSystem;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;
import java.util.function.Function;

/**
 * Asks for all equilibria in the domain.
 *
 * @param subject the system
 */
public record EquilibriaRequest(Subject subject) implements Request<EquilibriaResult> {
    @Override
    public EquilibriaResult run(Execution execution) {
        return run(RestStates::of);
    }

    /** {@return those that a search finds with less effort on the proof} */
    public EquilibriaResult survey() {
        return run(RestStates::landmarks);
    }

    private EquilibriaResult run(Function<ModelSystem, RestStates> search) {
        if (subject.whole().inSpace().isEmpty()) {
            return new EquilibriaResult(subject, search.apply(subject.whole()));
        }
        subject.dynamics().require(Need.REST_STATES, "uniform states");
        RestStates rests = search.apply(subject.skeleton());
        return new EquilibriaResult(
                subject,
                rests.equilibria(),
                ThresholdRests.of(subject.skeleton(), rests),
                UniformState.of(
                        subject.whole().inSpace().orElseThrow(),
                        rests.equilibria().points()));
    }
}
