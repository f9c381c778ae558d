package dev.vole.analysis.equilibria;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.faces.Faces;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the orbits of a model rest, allowing for thresholds at which its rates jump and for triggers.
 *
 * @param equilibria the states at which the rates vanish; the list is complete only if that of the pseudo-equilibria is too
 * @param pseudoEquilibria the isolated states at which sliding orbits rest
 * @param onTrigger the equilibria at which the guard of a trigger is 0, so that the least disturbance may set off its event
 * @param beyondTrigger the others at which one is positive: an orbit that comes from the other side jumps before it arrives
 */
public record RestStates(
        Equilibria equilibria,
        List<PseudoEquilibrium> pseudoEquilibria,
        List<State> onTrigger,
        List<State> beyondTrigger) {
    /**
     * {@return the rest states of a model}
     *
     * @param system a flow, which may have triggers, or a map
     * @throws InvalidInputException if it depends on time, has pulses or diffusion, or has more than 100 variables
     * @throws NoAnswerException if its events change a total that its flow conserves
     */
    public static RestStates of(ModelSystem system) {
        return RestStateSearch.run(system, Equilibria::of);
    }

    /**
     * {@return those found with less effort on the proof, for work that can do without them} There are none if the model
     * depends on time, has pulses or is very large.
     *
     * @param system any model without diffusion
     */
    public static RestStates landmarks(ModelSystem system) {
        Dynamics.of(system).require(Need.MIXING, "the methods of this analysis");
        return system.isForced()
                        || system.skeleton().dimension() > Faces.MAX_DIMENSION
                        || RestStateSearch.breaksTotal(system)
                ? new RestStates(
                        new Equilibria(List.of(), List.of(), List.of(), false, List.of()),
                        List.of(),
                        List.of(),
                        List.of())
                : RestStateSearch.run(system, Equilibria::survey);
    }

    /** {@return the states of the equilibria, of the singular points at which orbits rest, and of the pseudo-equilibria} */
    public List<State> states() {
        return Stream.concat(
                        equilibria.rests().stream().map(Equilibrium::state),
                        pseudoEquilibria.stream().map(PseudoEquilibrium::state))
                .toList();
    }

    /**
     * {@return whether a rest state lies short of every trigger}
     *
     * @param state one of {@link #states()}
     */
    public boolean isShortOfTriggers(State state) {
        return !onTrigger.contains(state) && !beyondTrigger.contains(state);
    }
}
