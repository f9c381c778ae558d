package dev.vole.analysis.persistence;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

/**
 * Whether the populations of a system stay positive, stay bounded and persist, for positive starts in its domain at the
 * current parameter values.
 *
 * @param invariant whether no variable can turn negative
 * @param bounded whether every orbit is bounded
 * @param bounds for each variable, a level that every orbit ends below, where one is proved
 * @param invasions the rates at which missing species invade
 * @param persistent whether every variable ends above some positive level
 * @param noCycles for a planar flow, whether there is no cycle among positive states
 * @param globallyStable whether one equilibrium attracts all positive states; all states in the domain, if that allows
 *     negative ones and positivity is not proved
 * @param attractor that equilibrium, if it is proved to
 */
public record Persistence(
        Claim invariant,
        Claim bounded,
        List<OptionalDouble> bounds,
        List<Invasion> invasions,
        Claim persistent,
        Optional<Claim> noCycles,
        Optional<Claim> globallyStable,
        Optional<GlobalAttractor> attractor) {

    /**
     * Creates verdicts that name no attractor.
     *
     * @param invariant whether no variable can turn negative
     * @param bounded whether every orbit is bounded
     * @param bounds for each variable, a level that every orbit ends below, where one is proved
     * @param invasions the rates at which missing species invade
     * @param persistent whether every variable ends above some positive level
     * @param noCycles for a planar flow, whether there is no cycle among positive states
     * @param globallyStable whether one equilibrium attracts all positive states
     */
    public Persistence(
            Claim invariant,
            Claim bounded,
            List<OptionalDouble> bounds,
            List<Invasion> invasions,
            Claim persistent,
            Optional<Claim> noCycles,
            Optional<Claim> globallyStable) {
        this(invariant, bounded, bounds, invasions, persistent, noCycles, globallyStable, Optional.empty());
    }
    /**
     * {@return the verdicts on a system that does not depend on time}
     *
     * @param system a flow or a map, at its current parameter values
     * @throws InvalidInputException if it depends on time or has more than 100 variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Persistence of(DynamicalSystem system) {
        return new PersistenceProof(system).run();
    }
}
