package dev.vole.analysis.equilibria;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.faces.Faces;
import dev.vole.analysis.roots.RootSearch;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * The equilibria of a system in its domain.
 *
 * @param points the isolated ones, those with more species absent first
 * @param continua those that are not isolated
 * @param singularPoints states at which the equations would vanish but have no value, such as 0/0
 * @param complete whether it is proved that the points are all the equilibria in the searched box
 * @param searched the box searched: the domain, with open sides closed at 1e9, or further out if the model has large values
 * @param singularRests those singular points at which orbits rest all the same, because the rates tend to 0 as the species
 *     absent there die out; they have no spectrum
 * @param totals the conserved totals; all that is listed has the start's values of them, and is classified among such states
 */
public record Equilibria(
        List<Equilibrium> points,
        List<Continuum> continua,
        List<State> singularPoints,
        boolean complete,
        List<Interval> searched,
        List<Equilibrium> singularRests,
        List<Total> totals) {
    /**
     * Creates the equilibria of a system that conserves nothing, and has no singular point at which orbits rest.
     *
     * @param points the isolated ones
     * @param continua those that are not isolated
     * @param singularPoints states at which the equations would vanish but have no value
     * @param complete whether it is proved that the points are all the equilibria in the searched box
     * @param searched that box
     */
    public Equilibria(
            List<Equilibrium> points,
            List<Continuum> continua,
            List<State> singularPoints,
            boolean complete,
            List<Interval> searched) {
        this(points, continua, singularPoints, complete, searched, List.of(), List.of());
    }

    /**
     * {@return the equilibria of a system}
     *
     * @param system a flow or a map, at its current parameter values
     * @throws InvalidInputException if it depends on time or has more than 100 variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Equilibria of(DynamicalSystem system) {
        return EquilibriumSearch.run(system, RootSearch.Effort.THOROUGH);
    }

    /**
     * {@return the equilibria found with less effort on the proof, for pictures and as starts for other work}
     *
     * @param system a flow or a map, at its current parameter values
     * @throws InvalidInputException if it depends on time or has more than 100 variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Equilibria survey(DynamicalSystem system) {
        return EquilibriumSearch.run(system, RootSearch.Effort.QUICK);
    }

    /**
     * {@return the rest states of a survey, for work that can do without them: none if the system is forced or very
     * large}
     *
     * @param system a flow or a map, at its current parameter values
     * @throws CancellationException if the thread is interrupted
     */
    public static List<Equilibrium> landmarks(DynamicalSystem system) {
        return !Dynamics.of(system).has(Need.REST_STATES) || system.dimension() > Faces.MAX_DIMENSION
                ? List.of()
                : survey(system).rests();
    }

    /** {@return the states of the isolated equilibria} */
    public List<State> states() {
        return points.stream().map(Equilibrium::state).toList();
    }

    /** {@return the isolated equilibria, and then the singular points at which orbits rest} */
    public List<Equilibrium> rests() {
        return Stream.concat(points.stream(), singularRests.stream()).toList();
    }
}
