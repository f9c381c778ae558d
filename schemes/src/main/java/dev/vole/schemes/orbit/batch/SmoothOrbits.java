package dev.vole.schemes.orbit.batch;

import dev.vole.model.Flow;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Specialization;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.adaptive.Positivity;
import dev.vole.schemes.orbit.adaptive.Positivity.Role;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The orbits in a queue that share the equations of one smooth flow. Each goes to the block that suits its state. */
final class SmoothOrbits {
    private record Coordinates(List<Role> roles, BitSet logarithms) {}

    final Positivity positivity;

    private final OrbitQueue queue;
    private final Flow flow;
    private final List<String> varied;
    private final int[] positions;
    private final Map<Coordinates, FlowLanes> blocks = new HashMap<>();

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
        return Doubles.of(positions.length, k -> parameters[positions[k]]);
    }

    /** Sends an orbit to its block, from wherever it has come to. */
    void enqueue(RunningOrbit orbit) {
        orbit.chooseCoordinates();
        FlowLanes block = blocks.get(new Coordinates(orbit.roles, orbit.logarithms));
        if (block == null) {
            Coordinates coordinates = new Coordinates(orbit.roles, (BitSet) orbit.logarithms.clone());
            block = queue.prepared(FlowLanes.class, List.of(this, coordinates), () -> blockFor(coordinates));
            blocks.put(coordinates, block);
        }
        block.add(orbit);
    }

    private FlowLanes blockFor(Coordinates coordinates) {
        FlowRule rule = new FlowRule(flow, varied, positivity, coordinates.roles(), coordinates.logarithms());
        return new FlowLanes(rule, RungeKuttaBlock.cost(rule) / (queue.isShared() ? BlockKernel.VECTOR : 1));
    }
}
