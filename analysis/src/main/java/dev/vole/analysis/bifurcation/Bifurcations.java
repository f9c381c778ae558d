package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.model.DynamicalSystem;
import java.util.List;

/**
 * The branches of equilibria over a parameter range, and their bifurcations. All are found numerically: branches are
 * seeded from searches of the whole domain at many values of the parameter, and from a search for folds.
 *
 * @param range the range
 * @param branches the branches
 * @param points the bifurcations, each once, by increasing value
 * @param obstacles where the analysis could not go on
 */
public record Bifurcations(
        ParameterRange range, List<Branch> branches, List<Bifurcation> points, List<Obstacle> obstacles) {
    /** {@return the bifurcations of a system's equilibria, computed on all cores} */
    public static Bifurcations of(DynamicalSystem system, ParameterRange range) {
        return of(system, range, Execution.allCores());
    }

    /** {@return the bifurcations of a system's equilibria} */
    public static Bifurcations of(DynamicalSystem system, ParameterRange range, Execution execution) {
        range.checkAgainst(system);
        return new BranchSurvey(new Family(system, range), execution).run();
    }
}
