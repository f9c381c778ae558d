package dev.vole.schemes.orbit.batch;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.Parameter;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.piecewise.PiecewiseFlow;
import dev.vole.model.piecewise.Transition;
import dev.vole.model.piecewise.Variation;
import dev.vole.model.support.Work;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.adaptive.Tolerances;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The orbits in a queue that share a flow's equations and events. They are as accurate as {@link Integrator#follow} makes
 * them, keep the same variables positive, and never step over a switch. For use by one thread.
 */
public final class FlowOrbits {
    final PiecewiseFlow pieces;
    final Clocks clocks;

    /** The switches whose guards are free of the state. */
    final BitSet timed = new BitSet();

    private final OrbitQueue queue;
    private final Flow flow;

    /** The flow's parameters that may differ between orbits. Those of variations and the modes always may. */
    private final List<String> varied;

    private final int[] positions;

    /** The whole state, the time, the parameters, then the modes. */
    private final List<Expr> inputs;

    private @Nullable Piece ordinary;
    private final Map<List<Integer>, Piece> compiled = new HashMap<>();
    private final Map<List<?>, SmoothOrbits> smooth = new HashMap<>();
    private final Map<Integer, Kernel> resets = new HashMap<>();
    private final Map<Transition, Kernel> jumps = new HashMap<>();

    FlowOrbits(OrbitQueue queue, Flow flow, PiecewiseFlow pieces, List<String> varied) {
        List<Expr> parameters =
                Graph.concat(flow.parameterSymbols(), Graph.concat(pieces.furtherParameters(), pieces.modes()));
        this.queue = queue;
        this.flow = flow;
        this.pieces = pieces;
        this.varied = varied;
        this.positions = varied.stream().mapToInt(flow::parameterIndex).toArray();
        this.inputs = Graph.concat(Graph.concat(pieces.state(), List.of(DynamicalSystem.TIME)), parameters);
        this.clocks = new Clocks(pieces, parameters);
        IntStream.range(0, pieces.switches().size())
                .forEach(k -> timed.set(k, !pieces.switches().get(k).guard().dependsOn(pieces.ownState())));
    }

    /** {@return the orbits in a queue that differ from a flow's only in their starts and the varied parameters} */
    public static FlowOrbits of(OrbitQueue queue, HybridFlow flow) {
        Flow skeleton = flow.skeleton();
        return queue.prepared(
                FlowOrbits.class,
                List.of(queue.family(skeleton), flow.events()),
                () -> new FlowOrbits(queue, skeleton, PiecewiseFlow.of(skeleton, flow.events()), queue.varied()));
    }

    /**
     * {@return where the orbit from a flow's start at time 0 arrives}
     *
     * @param queue where it waits
     * @param flow the flow
     * @param accuracy the tolerance, and the steps after which an orbit that is far from its end has stalled
     * @param duration how long to follow it, at least 0; an event at the very end still acts
     * @param observer who sees its steps
     */
    public static Pending<Arrival> follow(
            OrbitQueue queue, HybridFlow flow, Integrator accuracy, double duration, OrbitObserver observer) {
        return of(queue, flow)
                .follow(
                        flow.skeleton().start().toArray(),
                        flow.skeleton().parameterValues(),
                        accuracy,
                        duration,
                        observer);
    }

    /** {@return the same orbits, carrying further variables along} A key tells these from others. */
    public FlowOrbits carrying(List<?> key, Supplier<Variation> variation) {
        return queue.prepared(
                FlowOrbits.class,
                List.of(this, key),
                () -> new FlowOrbits(queue, flow, pieces.with(variation.get()), varied));
    }

    /** {@return where an orbit arrives, given its whole start and the values of all the parameters} */
    public Pending<Arrival> follow(
            double[] start, double[] parameters, Integrator accuracy, double duration, OrbitObserver observer) {
        Passage plan = new Passage(accuracy, duration, duration / Tolerances.LEAST_STEP_COUNT);
        if (!pieces.isSmooth()) {
            return SwitchedOrbit.follow(this, plan, start, parameters, observer, Optional.empty());
        }
        Pending<Arrival> arrival = new Pending<>();
        RunningOrbit.Leg whole =
                new RunningOrbit.Leg(smooth(List.of(), parameters), start, parameters, arrival::complete);
        new RunningOrbit(plan, whole, observer).begin(whole, 0, duration);
        return arrival;
    }

    boolean hasEvents() {
        return pieces.switches().stream().anyMatch(at -> at.event().isPresent());
    }

    Piece piece(List<Integer> sliding) {
        if (ordinary != null && sliding.isEmpty()) {
            return ordinary;
        }
        Piece piece = compiled.computeIfAbsent(sliding, key -> Work.uncounted(() -> new Piece(pieces, key, inputs)));
        ordinary = sliding.isEmpty() ? piece : ordinary;
        return piece;
    }

    Kernel reset(int event) {
        return resets.computeIfAbsent(event, key -> Work.uncounted(() -> Kernel.of(pieces.reset(key), inputs)));
    }

    /** Its inputs are followed by the modes after the transition. */
    Kernel jump(Transition transition) {
        return jumps.computeIfAbsent(
                transition,
                key -> Work.uncounted(() -> Kernel.of(pieces.after(key), Graph.concat(inputs, pieces.modesAfter()))));
    }

    /** The smooth flow of a piece. A parameter that is 0 can change the form of its equations, as a does that of x/(a + x). */
    SmoothOrbits smooth(List<Integer> sliding, double[] parameters) {
        BitSet zeros = new BitSet();
        for (int k = 0; k < positions.length; k++) {
            zeros.set(k, parameters[positions[k]] == 0);
        }
        return smooth.computeIfAbsent(List.of(sliding, zeros), key -> Work.uncounted(() -> derive(sliding, zeros)));
    }

    private SmoothOrbits derive(List<Integer> sliding, BitSet zeros) {
        List<Expr> added = Graph.concat(pieces.furtherParameters(), pieces.modes());
        List<Variable> variables = new ArrayList<>(flow.variables());
        pieces.state().stream().skip(flow.dimension()).forEach(carried -> variables.add(Variable.of(carried.name())));
        List<Parameter> parameters = new ArrayList<>(flow.parameters());
        zeros.stream().forEach(k -> parameters.set(positions[k], Parameter.of(varied.get(k), 0)));
        added.forEach(symbol -> parameters.add(Parameter.of(symbol.name(), 0)));
        List<Expr> general = IntStream.range(0, varied.size())
                .filter(k -> !zeros.get(k))
                .mapToObj(k -> Expr.symbol(varied.get(k)))
                .toList();
        return new SmoothOrbits(
                queue,
                Flow.of(variables, parameters, pieces.rates(sliding)),
                Stream.concat(varied.stream(), added.stream().map(Expr::name)).toList(),
                Graph.concat(general, added));
    }
}
