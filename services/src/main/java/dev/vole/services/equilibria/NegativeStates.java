package dev.vole.services.equilibria;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Part;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The states that a model's domain allows, but that its populations can never reach, as when an .ode file has no domain. */
public final class NegativeStates {
    private final DynamicalSystem system;
    private final List<Integer> undeclared;

    /** Prepares for a model over the ranges that are varied. Lags and cross-diffusion can drive a variable through 0, so they leave no claim. */
    public NegativeStates(ModelSystem model, List<ParameterRange> ranges) {
        int n = model.skeleton().dimension();
        boolean driven = model.delayed().isPresent()
                || model.inSpace().stream()
                        .anyMatch(space -> IntStream.range(0, n * n)
                                .anyMatch(k -> k % (n + 1) != 0
                                        && !space.diffusion().get(k).isZero()));
        this.system = EventsAsRates.of(model);
        this.undeclared = driven ? List.of() : Orthant.undeclared(system, ranges);
    }

    /** {@return whether a state is one of them} */
    public boolean include(State state) {
        return Orthant.isNegative(state, undeclared);
    }

    /** {@return a sentence that tells them apart and suggests a domain, if any of some states is among them} */
    public List<Part> explain(List<State> states) {
        long count = states.stream().filter(this::include).count();
        return count == 0
                ? List.of()
                : List.of(new Part.Text((count == 1 ? "One of these has" : count + " of these have")
                        + " negative values. " + advice()));
    }

    /** {@return a sentence on starts with negative values, if the domain has such and no population can be} */
    public List<Part> explainStarts() {
        return undeclared.isEmpty()
                ? List.of()
                : List.of(new Part.Text("States with negative values count as starts here. " + advice()));
    }

    /** {@return why they do not matter, and how to leave them out} */
    public String advice() {
        List<Interval> domain = system.domain();
        return "No orbit that starts without negative values reaches them; to leave them out, add --domain "
                + undeclared.stream()
                        .map(i -> system.variableNames().get(i) + "=0:"
                                + Numbers.exact(domain.get(i).upper()))
                        .collect(Collectors.joining(","))
                + ".";
    }
}
