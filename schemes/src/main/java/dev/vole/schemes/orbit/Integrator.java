package dev.vole.schemes.orbit;

import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.piecewise.PiecewiseFlow;
import dev.vole.schemes.orbit.adaptive.SingleOrbit;
import dev.vole.schemes.orbit.batch.FlowOrbits;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * The adaptive integrator for flows: Dormand and Prince's method of order 8 with dense output (Hairer, Nørsett and
 * Wanner 1993), and Radau's of order 9 wherever the flow is stiff. Populations stay positive: those with x' = x g(x) are followed in logarithms.
 * It stops at every switch in the rates, and slides along a threshold by Filippov's rule.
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
        if (PiecewiseFlow.of(flow, List.of()).isSmooth()) {
            return SingleOrbit.follow(this, flow, duration, observer);
        }
        if (duration >= 0) {
            return followPieces(HybridFlow.of(flow, List.of()), duration, observer);
        }
        Ending reversed = follow(Backward.of(flow), -duration, step -> observer.test(new Backward(step)));
        return new Ending(reversed.kind(), -reversed.time());
    }

    /**
     * Follows a flow with events from its start at time 0.
     *
     * @param flow the flow
     * @param duration how long to follow it; an event at the very end still acts
     * @param observer sees each step in turn, and both sides of each jump, and returns whether to go on
     * @return how the orbit ended; stopping by the observer counts as completed
     * @throws InvalidInputException if the duration is negative and there are events, since a jump cannot be undone
     * @throws CancellationException if the thread is interrupted
     */
    public Ending follow(HybridFlow flow, double duration, Predicate<Segment> observer) {
        if (flow.events().isEmpty()) {
            return follow(flow.skeleton(), duration, observer);
        }
        if (duration < 0) {
            throw new InvalidInputException("a flow with events cannot be followed backward in time");
        }
        return followPieces(flow, duration, observer);
    }

    private Ending followPieces(HybridFlow flow, double duration, Predicate<Segment> observer) {
        return OrbitQueue.alone(
                        queue -> FlowOrbits.follow(queue, flow, this, duration, OrbitObserver.after(0, observer)))
                .ending();
    }
}
