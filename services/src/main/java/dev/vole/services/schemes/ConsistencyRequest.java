package dev.vole.services.schemes;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.consistency.Audit;
import dev.vole.analysis.consistency.Reference;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Asks how faithful a scheme is to its flow.
 *
 * @param subject a discretised flow
 * @param range a parameter over which to compare bifurcations, if they are wanted
 * @param steps further steps at which to compare them
 */
public record ConsistencyRequest(Subject subject, Optional<ParameterRange> range, List<Double> steps)
        implements Request<ConsistencyResult> {
    /** Checks that there is a scheme, and a range for any further steps. */
    public ConsistencyRequest {
        Discretization.requireScheme(subject);
        if (!steps.isEmpty()
                && range.filter(varied -> !varied.name().equals(DiscreteMap.STEP.name()))
                        .isEmpty()) {
            throw new InvalidInputException(
                    "a list of steps shows how bifurcations shift; add --vary with a parameter of the flow");
        }
        steps.forEach(step -> subject.withParameter(DiscreteMap.STEP.name(), step));
    }

    /** {@return a request for the audit alone} */
    public static ConsistencyRequest of(Subject subject) {
        return new ConsistencyRequest(subject, Optional.empty(), List.of());
    }

    @Override
    public ConsistencyResult run(Execution execution) {
        Reference reference = new Reference(subject.flow());
        Audit audit = Audit.of(reference, subject.map(), execution);
        return new ConsistencyResult(subject, reference, audit, range.map(varied -> shifts(varied, execution)));
    }

    private Shifts shifts(ParameterRange varied, Execution execution) {
        Map<Double, Bifurcations> discrete = new HashMap<>();
        Stream.concat(steps.stream(), Stream.of(subject.system().stepSize()))
                .forEach(step -> discrete.computeIfAbsent(
                        step,
                        key -> Bifurcations.of(
                                subject.system().withParameter(DiscreteMap.STEP.name(), step), varied, execution)));
        return Shifts.of(subject, varied, discrete, execution);
    }
}
