package dev.vole.schemes.orbit;

import dev.vole.model.Flow;
import dev.vole.schemes.orbit.adaptive.SingleOrbit;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * The adaptive integrator for flows: Dormand and Prince's method of order 8 with dense output (Hairer, Nørsett and
 * Wanner 1993), and Radau's of order 9 wherever the flow is stiff. Populations stay positive: those with x' = x g(x) are followed in logarithms.
 *
 * @param tolerance the relative error allowed in one step
 * @param maxSteps the number of steps after which an orbit is given up as stalled
 */
public record Integrator(double tolerance, int maxSteps) {
    /** For results that are reported as numbers, or against which schemes are measured. */
    public static final Integrator REFERENCE = new Integrator(1e-12, 5_000_000);
    /** For pictures and sweeps of many orbits. */
    public static final Integrator SURVEY = new Integrator(1e-8, 100_000);

    /**
     * Follows a flow from its start at time 0.
     *
     * @param flow the flow
     * @param duration how long to follow it; negative for backward in time
     * @param observer sees each step in turn, and returns whether to go on
     * @return how the orbit ended; stopping by the observer counts as completed
     * @throws CancellationException if the thread is interrupted
     */
    public Ending follow(Flow flow, double duration, Predicate<Segment> observer) {
        return SingleOrbit.follow(this, flow, duration, observer);
    }
}
