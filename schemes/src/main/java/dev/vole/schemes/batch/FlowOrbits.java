package dev.vole.schemes.batch;

import dev.vole.model.Flow;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Specialization;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.adaptive.Positivity;
import java.util.List;
import java.util.stream.IntStream;

/** The orbits in a queue that share a flow's equations. Each goes to the block that suits its start. */
public final class FlowOrbits {
    private final Positivity positivity;

    private final OrbitQueue queue;
    private final Flow flow;

    private FlowOrbits(OrbitQueue queue, Flow flow, List<Expr> varied) {
        this.queue = queue;
        this.flow = flow;
        this.positivity = new Positivity(
                flow, Singularities.of(Specialization.of(flow.rates(), flow, varied), flow.stateSymbols()));
    }

    /**
     * {@return where the orbit from a flow's start at time 0 arrives} It is as accurate as {@link Integrator#follow} makes
     * it, and keeps the same variables positive.
     *
     * @param queue where it waits
     * @param flow the flow
     * @param accuracy the tolerance, and the steps after which an orbit that is far from its end has stalled
     * @param duration how long to follow it, at least 0
     * @param observer who sees its steps
     */
    public static Pending<Arrival> follow(
            OrbitQueue queue, Flow flow, Integrator accuracy, double duration, OrbitObserver observer) {
        double[] values = queue.variedValues(flow);
        // A parameter that is 0 can change the form of the equations, as a does that of x/(a + x).
        List<Expr> general = IntStream.range(0, values.length)
                .filter(k -> values[k] != 0)
                .mapToObj(k -> Expr.symbol(queue.varied().get(k)))
                .toList();
        FlowOrbits orbits = queue.prepared(
                FlowOrbits.class, List.of(queue.family(flow), general), () -> new FlowOrbits(queue, flow, general));
        RunningOrbit orbit = new RunningOrbit(flow, values, orbits.positivity, accuracy, duration, observer);
        orbits.enqueue(orbit);
        return orbit.arrival;
    }

    /** Sends an orbit to its block, from wherever it has come to. */
    private void enqueue(RunningOrbit orbit) {
        orbit.chooseCoordinates();

        queue.prepared(FlowLanes.class, List.of(this, orbit.roles, orbit.logarithms.clone()), () -> blockFor(orbit))
                .add(orbit);
    }

    private FlowLanes blockFor(RunningOrbit orbit) {
        FlowRule rule = new FlowRule(flow, queue.varied(), positivity, orbit.roles, orbit.logarithms);
        return new FlowLanes(
                rule, RungeKuttaBlock.cost(rule) / (queue.isShared() ? BlockKernel.VECTOR : 1), this::enqueue);
    }
}
