package dev.vole.services.schemes;

import dev.vole.analysis.Execution;
import dev.vole.analysis.consistency.Accuracy;
import dev.vole.analysis.consistency.Audit;
import dev.vole.analysis.consistency.Reference;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.Schemes;
import dev.vole.services.Request;
import dev.vole.services.input.SchemeChoice;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Asks for the audits of several schemes on one flow, side by side.
 *
 * @param subject the flow
 * @param schemes their names; none for all that are written in the model or built in
 * @param step the step; if absent, a round one near the flow's fastest time scale
 */
public record CompareRequest(Subject subject, List<String> schemes, OptionalDouble step)
        implements Request<CompareResult> {
    @Override
    public CompareResult run(Execution execution) {
        Reference reference = new Reference(subject.flow());
        double chosen = step.orElseGet(() -> Numbers.round(reference.fastestTime() / 2, 1));
        // The step is checked first, so that a bad one is not taken for a scheme that does not apply.
        Schemes.named("euler").discretize(subject.flow(), chosen);
        List<Subject> maps = new ArrayList<>();
        Map<String, String> refused = new LinkedHashMap<>();
        for (Scheme scheme : schemes.isEmpty()
                ? Schemes.availableFor(subject.model())
                : schemes.stream().map(name -> SchemeChoice.of(name, subject)).toList()) {
            try {
                maps.add(subject.discretized(scheme, chosen, List.of()));
            } catch (InvalidInputException e) {
                refused.put(scheme.name(), String.valueOf(e.getMessage()));
            }
        }
        if (maps.isEmpty()) {
            throw new InvalidInputException(String.join("\n", refused.values()));
        }
        Accuracy accuracy = Accuracy.of(reference);
        return new CompareResult(
                subject.asWritten(),
                reference,
                chosen,
                execution.map("Auditing schemes", maps.size(), k -> {
                    DiscreteMap map = maps.get(k).map();
                    return new CompareResult.Entry(
                            new ConsistencyResult(
                                    maps.get(k),
                                    reference,
                                    Audit.of(reference, map, Execution.serial()),
                                    Optional.empty()),
                            accuracy.errors(map));
                }),
                refused);
    }
}
