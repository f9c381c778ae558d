package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodDoubling;
import dev.vole.analysis.collocation.PeriodicOrbit;
import java.util.Optional;

/**
 * How near to its parent a branch of doubled cycles begins and ends. A multiplier differs from 1 by the square of the
 * distance between them, and where that is lost in the error of the mesh it could pass for a fold.
 */
final class DoubledBranches {
    /** The usual distance, in the units of a step. */
    private static final double NEAREST = 1e-2;

    /** The distance grows up to this, about one step, until the multiplier is resolved. */
    private static final double FARTHEST = 0.1;

    /** On a slow-fast cycle a multiplier can be told from 1 only if it differs by this much. */
    private static final double RESOLVED = 2e-3;

    /** With the multiplier further from 1 than this, there is room for another bifurcation before the parent. */
    private static final double ROOM = 0.1;

    private DoubledBranches() {}

    /** The first cycle on the branch that leaves the flip of a stable one, if Newton's method reaches it. */
    static Optional<Collocation.Solution> first(CycleFamily family, PeriodicOrbit flip) {
        PeriodicOrbit twice = PeriodDoubling.twice(flip);
        Collocation solver = family.solver(twice);
        return PeriodDoubling.direction(family.field(), flip, family.units(flip))
                .flatMap(mode -> along(solver, twice, mode.times(1 / solver.length(mode))));
    }

    private static Optional<Collocation.Solution> along(
            Collocation solver, PeriodicOrbit twice, PeriodicOrbit direction) {
        Optional<Collocation.Solution> farthest = Optional.empty();
        for (double distance = NEAREST; distance < FARTHEST; distance *= 2) {
            Optional<Collocation.Solution> found = solver.correct(twice.plus(distance, direction), direction);
            if (found.isPresent()) {
                farthest = found;
                if (FloquetMultipliers.distanceFromOne(found.get()) > RESOLVED) {
                    break;
                }
            }
        }
        return farthest;
    }

    /** Whether a cycle is the last to compute, given how far ahead its parent lies. */
    static boolean hasArrived(Collocation.Solution cycle, double distance) {
        double gap = FloquetMultipliers.distanceFromOne(cycle);
        return (distance < NEAREST && gap < ROOM) || (distance < FARTHEST && gap < RESOLVED);
    }
}
