package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;

/**
 * A step along a homoclinic or heteroclinic curve, as one of cycles with a long, fixed period. These
 * approach it as the period grows, so how far a longer one would still move them measures the error. The period is steered to hold
 * that at a tolerance. This needs no saddle, so it serves for loops through several, and for a saddle that is being born.
 *
 * @param solver the collocation on this step's mesh
 * @param from the cycle from which it starts
 * @param along the direction of the curve at a fixed period
 * @param aside the change of the period alone
 * @param stretch the change of the cycle with the logarithm of its period, which moves the parameters only across the curve
 * @param excess the logarithm of the error over its tolerance
 */
record ConnectionStep(
        Collocation solver,
        PeriodicOrbit from,
        PeriodicOrbit along,
        PeriodicOrbit aside,
        PeriodicOrbit stretch,
        double excess)
        implements SurfaceStep {
    /** The share of the rectangle by which the curve may move for each e-fold of the period. It is about a tenth of that from its limit. */
    private static final double TOLERANCE = 3e-6;

    /** A canard's parameters are as still as that, so a cycle must also {@linkplain CycleSurface#creep creep} this slowly. */
    static final double CREEP = 0.03;

    /** The logarithm of the error falls about this many times as fast as that of the period grows. */
    private static final double DECAY = 12;

    /** How far the period's logarithm may change in a step. */
    private static final Interval STRETCH = new Interval(-0.04, 0.12);

    /** The corrector may move a cycle by this share of the step, and by the next length for the change of mesh. */
    private static final double MAX_DRIFT = 0.25;

    private static final double REMESHED = 1e-4;

    /** The step from a cycle that was corrected across the curve and at its own period, given whether its saddle has all its species. */
    static SurfaceStep of(CycleSurface surface, Collocation solver, Collocation.Patch centre, boolean interior) {
        PeriodicOrbit along = centre.tangents()
                .get(0)
                .times(1 / solver.length(centre.tangents().get(0)));
        double[] heading = surface.shift(along);
        PeriodicOrbit longer = centre.tangents().get(1);
        PeriodicOrbit stretch =
                longer.plus(-Doubles.dot(surface.shift(longer), heading) / Doubles.dot(heading, heading), along);
        double error = Math.max(
                Doubles.norm(surface.shift(stretch)) / TOLERANCE,
                interior ? Math.pow(surface.creep(centre.orbit()) / CREEP, 2) : 0);
        return new ConnectionStep(solver, centre.orbit(), along, period(along), stretch, Math.log(error));
    }

    /** The change of the period alone, on the mesh of an orbit. */
    static PeriodicOrbit period(PeriodicOrbit orbit) {
        return orbit.times(0).with(1, 0, 0);
    }

    /** While the error is too large, the period catches up before the curve goes on. */
    @Override
    public Optional<Collocation.Patch> at(double distance, double share) {
        PeriodicOrbit change = along.times(distance / Math.max(1, excess * Math.abs(excess) / 2))
                .plus(share * STRETCH.clamp(excess / DECAY), stretch);
        PeriodicOrbit expected = from.plus(1, change);
        return solver.correct(expected, List.of(along, aside))
                .filter(cycle ->
                        solver.length(cycle.orbit().plus(-1, expected)) < MAX_DRIFT * solver.length(change) + REMESHED);
    }
}
