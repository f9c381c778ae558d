package dev.vole.analysis.consistency;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.schemes.Scheme;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;

/**
 * How faithful a discretisation is to its flow, at one step and the current parameter values.
 *
 * @param checks the outcome for each aspect, in order
 * @param discrepancies where the scheme tends to other equations, those equations
 * @param order its measured order; absent if it shows no error, or no orbit could be followed
 * @param criticalStep the smallest step at which an equilibrium changes class, if any does
 */
public record Audit(
        Map<Aspect, Check> checks,
        List<Discrepancy> discrepancies,
        OptionalDouble order,
        Optional<CriticalStep> criticalStep) {
    /**
     * {@return the audit of a scheme on a flow}
     *
     * @param flow the flow, at the parameter values and the start to audit
     * @param scheme the scheme
     * @param step its step
     * @throws InvalidInputException if the step is not positive and finite, if the scheme does not apply to the flow,
     *     or if the flow has more than 100 variables and does not depend on time
     * @throws CancellationException if the thread is interrupted
     */
    public static Audit of(Flow flow, Scheme scheme, double step) {
        return of(new Reference(flow), scheme.discretize(flow, step), Execution.allCores());
    }

    /**
     * {@return the audit of a discretisation of the reference's flow}
     *
     * @param reference what is known about the flow
     * @param map a discretisation of that flow, at the step to audit
     * @param execution the threads among which the checks are shared
     * @throws InvalidInputException if the map has no step {@code dt}
     * @throws CancellationException if the thread is interrupted
     */
    public static Audit of(Reference reference, DiscreteMap map, Execution execution) {
        Map<Aspect, Check> checks = Collections.synchronizedMap(new EnumMap<>(Aspect.class));
        AtomicReference<List<Discrepancy>> discrepancies = new AtomicReference<>(List.of());
        AtomicReference<OptionalDouble> order = new AtomicReference<>(OptionalDouble.empty());
        AtomicReference<Optional<CriticalStep>> critical = new AtomicReference<>(Optional.empty());
        execution.run(
                "Auditing",
                List.of(
                        () -> {
                            LongRunCheck orbits = new LongRunCheck(reference, map);
                            checks.put(Aspect.BOUNDEDNESS, orbits.boundedness());
                            checks.put(Aspect.ATTRACTORS, orbits.attractors());
                        },
                        reference::attractors,
                        () -> checks.put(Aspect.EQUILIBRIA, EquilibriaCheck.of(reference, map)),
                        () -> {
                            LimitCheck.Outcome limit = LimitCheck.of(reference, map);
                            checks.put(Aspect.EQUATIONS, limit.check());
                            discrepancies.set(limit.discrepancies());
                        },
                        () -> {
                            if (map.isForced()) {
                                checks.put(
                                        Aspect.STABILITY,
                                        Check.unknown(
                                                "The equations depend on time, so there are no equilibria to compare."));
                                return;
                            }
                            StabilityCheck stability = new StabilityCheck(reference, map);
                            checks.put(Aspect.STABILITY, stability.check());
                            critical.set(stability.criticalStep().map(stability::classified));
                        },
                        () -> {
                            PositivityCheck signs = new PositivityCheck(reference, map);
                            checks.put(Aspect.POSITIVITY, signs.positivity());
                            signs.upperEdges().ifPresent(check -> checks.put(Aspect.DOMAIN, check));
                        },
                        () -> TotalsCheck.of(reference, map).ifPresent(check -> checks.put(Aspect.TOTALS, check)),
                        () -> order.set(Accuracy.order(reference, map))));
        return new Audit(
                Collections.unmodifiableMap(new EnumMap<>(checks)),
                requireNonNull(discrepancies.get()),
                requireNonNull(order.get()),
                requireNonNull(critical.get()));
    }

    /** {@return the aspects whose check fails} */
    public List<Aspect> failures() {
        return checks.entrySet().stream()
                .filter(entry -> entry.getValue().verdict() == Verdict.FAILS)
                .map(Map.Entry::getKey)
                .toList();
    }
}
