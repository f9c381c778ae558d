package dev.vole.analysis.epidemics;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * The basic reproduction number R₀ of a flow (van den Driessche and Watmough 2002) or of a map (Allen and van den Driessche
 * 2008). Their conditions are checked at the current parameter values. Each formula is held against the number that the
 * matrices give.
 *
 * @param infected the infected variables
 * @param gains the terms that add to them, each as a new infection or a transfer
 * @param generation the matrices and the number at the stable disease-free state; of several, where the number is largest
 * @param others the same at each further disease-free state that meets the conditions on F and V, the stable ones first
 * @param sensitivities the index of each parameter that acts on the number, the largest in size first
 * @param onset the bifurcation at R₀ = 1, unless a note says why there is none
 * @param notes what was held fixed, and what could not be derived, in sentences
 */
public record Reproduction(
        List<String> infected,
        List<Gain> gains,
        NextGeneration generation,
        List<NextGeneration> others,
        List<Sensitivity> sensitivities,
        Optional<Onset> onset,
        List<String> notes) {
    /**
     * {@return the reproduction number of a system} That of a discretisation is its flow's. The algebra has a fixed budget of
     * work, beyond which there are only numbers.
     *
     * @param system the system
     * @param infected the names of its infected variables
     * @param parameter the parameter by which to bring the number to 1, if it can; by default one of transmission
     * @throws InvalidInputException if a name is unknown or repeated, there is no infected variable, the system depends on
     *     time, or the infected variables do not stay at 0 together
     * @throws NoAnswerException if no disease-free state is stable without the infection, or F and V break the conditions
     * @throws CancellationException if the thread is interrupted
     */
    public static Reproduction of(DynamicalSystem system, List<String> infected, Optional<String> parameter) {
        parameter.ifPresent(system::parameterIndex);
        return new ReproductionSearch(system, infected).run(parameter);
    }

    /**
     * Checks that some variables can be the infected ones of a system, at little cost.
     *
     * @param system the system
     * @param infected their names
     * @throws InvalidInputException as {@link #of} does
     */
    public static void check(DynamicalSystem system, List<String> infected) {
        Compartments.of(system.undiscretized(), infected);
    }
}
