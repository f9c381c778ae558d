package dev.vole.model;

import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Optional;

/**
 * A model's equations with all their features, at particular parameter values. Immutable. A later release may add kinds.
 */
public sealed interface ModelSystem permits DelayFlow, DynamicalSystem, HybridFlow, ReactionDiffusion {
    /**
     * {@return the flow or map that is left when the features are struck out} It has the variables, parameters, domain
     * and start of the whole, but its orbits are those of the whole only if it is the whole.
     */
    DynamicalSystem skeleton();

    /** {@return the events, in the order in which those of one instant act} Only a {@link HybridFlow} has any. */
    default List<Event> events() {
        return List.of();
    }

    /** {@return the model as one in space, if its populations diffuse} */
    default Optional<ReactionDiffusion> inSpace() {
        return Optional.empty();
    }

    /** {@return the model as one with delays, if its rates depend on the past} */
    default Optional<DelayFlow> delayed() {
        return Optional.empty();
    }

    /** {@return whether it has no feature, so that its skeleton is all of it} */
    default boolean isPlain() {
        return events().isEmpty() && inSpace().isEmpty() && delayed().isEmpty();
    }

    /** {@return whether time itself matters: it appears in a formula, or there are pulses} */
    boolean isForced();

    /**
     * {@return the same with one parameter changed}
     *
     * @param name the parameter's name
     * @param value its new value
     * @throws InvalidInputException if there is no such parameter, or it may not take that value
     */
    ModelSystem withParameter(String name, double value);

    /**
     * {@return the same from another start}
     *
     * @param start a value for each variable
     * @throws InvalidInputException if it lacks one
     */
    ModelSystem withStart(State start);

    /**
     * {@return the same with another domain for one variable}
     *
     * @param name the variable's name
     * @param domain the values that it may take
     * @throws InvalidInputException if there is no such variable, or the domain is empty
     */
    ModelSystem withDomain(String name, Interval domain);
}
