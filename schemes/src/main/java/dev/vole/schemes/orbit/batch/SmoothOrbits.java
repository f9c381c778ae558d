package dev.vole.schemes.orbit.batch;

import dev.vole.model.Flow;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Specialization;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.schemes.orbit.adaptive.Positivity;
import dev.vole.schemes.orbit.adaptive.Positivity.Role;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The orbits in a queue that share the equations of one smooth flow. Each goes to the block that suits its state. */
final class SmoothOrbits {
    private record Coordinates(List<Role> roles, BitSet logarithms) {}

    final Positivity positivity;

    private final OrbitQueue queue;
    private final Flow flow;
    private final List<String> varied;
    private final int[] positions;

    /** The block that the last orbit went to, which the next most often needs too. */
    private @Nullable FlowLanes block;

    private Coordinates held = new Coordinates(List.of(), new BitSet());

    /** For orbits that differ in some parameters. The equations are made for the present values of all but the general ones. */
    SmoothOrbits(OrbitQueue queue, Flow flow, List<String> varied, List<Expr> general) {
        this.queue = queue;
        this.flow = flow;
        this.varied = varied;
        this.positions = varied.stream().mapToInt(flow::parameterIndex).toArray();
        this.positivity = new Positivity(
                flow, Singularities.of(Specialization.of(flow.rates(), flow, general), flow.stateSymbols()));
    }

    /** The parameters of a lane, from all of them. */
    double[] laneParameters(double[] parameters) {
        double[] own = new double[positions.length];
        for (int k = 0; k < own.length; k++) {
            own[k] = parameters[positions[k]];
        }
        return own;
    }

    /** Sends an orbit to its block, from wherever it has come to. */
    void enqueue(RunningOrbit orbit) {
        orbit.chooseCoordinates();
        if (block == null
                || !held.roles().equals(orbit.roles)
                || !held.logarithms().equals(orbit.logarithms)) {
            held = new Coordinates(orbit.roles, (BitSet) orbit.logarithms.clone());
            block = queue.prepared(FlowLanes.class, List.of(this, held), () -> blockFor(held));
        }
        block.add(orbit);
    }

    private FlowLanes blockFor(Coordinates coordinates) {
        FlowRule rule = new FlowRule(flow, varied, positivity, coordinates.roles(), coordinates.logarithms());
        return new FlowLanes(rule, RungeKuttaBlock.cost(rule) / (queue.isShared() ? BlockKernel.VECTOR : 1));
    }
}
