package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.branches.BranchSearch;
import dev.vole.analysis.bifurcation.branches.PiecewiseBranchSearch;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.FixedState;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.filippov.Pieces;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * The branches of equilibria over a parameter range, and their bifurcations. All are found numerically: branches are
 * seeded from searches of the whole domain at many values of the parameter, and from a search for folds.
 *
 * @param range the range
 * @param branches the branches
 * @param points the bifurcations, each once, by increasing value
 * @param obstacles where the analysis could not go on
 * @param exits where branches enter or leave the domain without a bifurcation, by increasing value
 * @param pseudoBranches the branches of pseudo-equilibria, on thresholds across which the rates of a flow jump
 * @param thresholdPoints where branches meet such thresholds, and the bifurcations on them, by increasing value
 * @param modes with diffusion, where the habitat's least stable modes change stability, by increasing value. All else is then
 *     that of unbounded space, in which every wave fits
 */
public record Bifurcations(
        ParameterRange range,
        List<Branch> branches,
        List<Bifurcation> points,
        List<Obstacle> obstacles,
        List<Exit> exits,
        List<Branch> pseudoBranches,
        List<ThresholdBifurcation> thresholdPoints,
        List<ModeThreshold> modes) {
    /**
     * Creates the result for a system without diffusion.
     *
     * @param range the range
     * @param branches the branches
     * @param points the bifurcations, each once, by increasing value
     * @param obstacles where the analysis could not go on
     * @param exits where branches enter or leave the domain without a bifurcation, by increasing value
     * @param pseudoBranches the branches of pseudo-equilibria
     * @param thresholdPoints where branches meet thresholds, and the bifurcations on them
     */
    public Bifurcations(
            ParameterRange range,
            List<Branch> branches,
            List<Bifurcation> points,
            List<Obstacle> obstacles,
            List<Exit> exits,
            List<Branch> pseudoBranches,
            List<ThresholdBifurcation> thresholdPoints) {
        this(range, branches, points, obstacles, exits, pseudoBranches, thresholdPoints, List.of());
    }
    /**
     * Creates the result for a system without thresholds.
     *
     * @param range the range
     * @param branches the branches
     * @param points the bifurcations, each once, by increasing value
     * @param obstacles where the analysis could not go on
     * @param exits where branches enter or leave the domain without a bifurcation, by increasing value
     */
    public Bifurcations(
            ParameterRange range,
            List<Branch> branches,
            List<Bifurcation> points,
            List<Obstacle> obstacles,
            List<Exit> exits) {
        this(range, branches, points, obstacles, exits, List.of(), List.of());
    }

    /**
     * Creates a result in which no branch ends inside the range.
     *
     * @param range the range
     * @param branches the branches
     * @param points the bifurcations, each once, by increasing value
     * @param obstacles where the analysis could not go on
     */
    public Bifurcations(
            ParameterRange range, List<Branch> branches, List<Bifurcation> points, List<Obstacle> obstacles) {
        this(range, branches, points, obstacles, List.of());
    }

    /**
     * {@return the bifurcations of a system's equilibria, computed on all cores}
     *
     * @param system a flow or a map
     * @param range the parameter to vary, while the others keep their values
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if it
     *     depends on time or has more than 100 variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Bifurcations of(DynamicalSystem system, ParameterRange range) {
        return of(system, range, Execution.allCores());
    }

    /**
     * {@return the bifurcations of a system's equilibria}
     *
     * @param system a flow or a map
     * @param range the parameter to vary, while the others keep their values
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the system has no such parameter or does not allow all its values, or if it
     *     depends on time or has more than 100 variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Bifurcations of(DynamicalSystem system, ParameterRange range, Execution execution) {
        return of((ModelSystem) system, range, execution);
    }

    /**
     * {@return the same for a model with features, such as diffusion}
     *
     * @param system the model
     * @param range the parameter to vary, while the others keep their values
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException as for a flow or a map, or if it has events or reactions that vary in space
     * @throws CancellationException if the thread is interrupted
     */
    public static Bifurcations of(ModelSystem system, ParameterRange range, Execution execution) {
        range.checkAgainst(system.skeleton());
        Dynamics.of(system).require(Need.REST_STATES, "equilibria");
        system.delayed()
                .ifPresent(delayed ->
                        delayed.withParameter(range.name(), range.from()).withParameter(range.name(), range.to()));
        Pieces pieces = Pieces.of(system.skeleton());
        return pieces.list().isEmpty()
                ? new BranchSearch(new Family(system, range), execution).run()
                : PiecewiseBranchSearch.run(Dynamics.of(system).requireFlow("thresholds"), pieces, range, execution);
    }

    /**
     * {@return the bifurcation at a known value, of an equilibrium that does not move with the parameter} There is none
     * if no mode is on the boundary of stability there.
     *
     * @param system a flow or a map
     * @param parameter the name of the parameter that varies, such as the step of a scheme
     * @param value its critical value
     * @param state the equilibrium
     * @throws InvalidInputException if the system has no such parameter or depends on time, or if the value is not
     *     finite
     */
    public static Optional<Bifurcation> atFixedState(
            DynamicalSystem system, String parameter, double value, State state) {
        return FixedState.bifurcation(system, parameter, value, state);
    }

    /** {@return the branches of equilibria, and then those of pseudo-equilibria} */
    public List<Branch> allBranches() {
        return Stream.concat(branches.stream(), pseudoBranches.stream()).toList();
    }
}
