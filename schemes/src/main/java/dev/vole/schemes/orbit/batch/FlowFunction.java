package dev.vole.schemes.orbit.batch;

import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.VectorFunction;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.piecewise.PiecewiseFlow;
import dev.vole.model.piecewise.Variation;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Where an orbit is when an event has acted, as a function of its start and its parameters. The derivatives are the same
 * function of the variational equations, and so are exact to any order, jumps included.
 */
public final class FlowFunction implements VectorFunction {
    /** One value is reported as a number, and solved for. Many make a picture. An orbit that needs more steps has no value. */
    private static final Integrator ONE = new Integrator(1e-12, 20_000);

    private static final Integrator MANY = new Integrator(1e-9, 5_000);

    /** The argument that stands for none: a tangent starts at 0 in a variable that does not move. */
    private static final int ZERO = -1;

    /**
     * What all derivatives share.
     *
     * @param name the name under which it is printed
     * @param flow the flow
     * @param destination the event at which its orbits end
     * @param patience from the flow's parameters, the time within which they must
     */
    private record Problem(String name, Flow flow, Destination destination, Kernel patience) {}

    private final Problem problem;
    private final PiecewiseFlow pieces;
    private final int arity;

    /** The argument that gives each variable its start, and each parameter its value. */
    private final int[] starts;

    private final int[] parameters;

    /** The positions of the variables whose last values are this function's. */
    private final int[] outputs;

    private final Map<List<Integer>, FlowFunction> derivatives = new ConcurrentHashMap<>();

    /** Queues that no thread is using, with their blocks ready. */
    private final Queue<OrbitQueue> idleAlone = new ConcurrentLinkedQueue<>();

    private final Queue<OrbitQueue> idleShared = new ConcurrentLinkedQueue<>();

    private FlowFunction(
            Problem problem, PiecewiseFlow pieces, int arity, int[] starts, int[] parameters, int[] outputs) {
        this.problem = problem;
        this.pieces = pieces;
        this.arity = arity;
        this.starts = starts;
        this.parameters = parameters;
        this.outputs = outputs;
    }

    /**
     * {@return the state just after an event has first acted, from a start just after time 0} Its arguments are the start,
     * then the flow's parameters.
     *
     * @param name the name under which it is printed
     * @param flow the flow
     * @param event the position of the event
     * @param afterLeaving whether a trigger counts only once its guard has been seen to turn negative
     * @param patience the time within which it must act, in the parameters
     */
    public static FlowFunction of(String name, HybridFlow flow, int event, boolean afterLeaving, Expr patience) {
        Flow skeleton = flow.skeleton();
        PiecewiseFlow pieces = PiecewiseFlow.of(skeleton, flow.events());
        int position = IntStream.range(0, pieces.switches().size())
                .filter(k -> pieces.switches().get(k).event().isPresent())
                .toArray()[event];
        int n = skeleton.dimension();
        int arity = n + skeleton.parameters().size();
        int[] state = IntStream.range(0, n).toArray();
        return new FlowFunction(
                new Problem(
                        name,
                        skeleton,
                        new Destination(position, afterLeaving),
                        Kernel.of(List.of(patience), skeleton.parameterSymbols())),
                pieces,
                arity,
                state,
                IntStream.range(n, arity).toArray(),
                state);
    }

    @Override
    public String name() {
        return problem.name();
    }

    @Override
    public int length() {
        return outputs.length;
    }

    @Override
    public double[] apply(double[] arguments) {
        return follow(idleAlone, OrbitQueue::forOne, ONE, List.of(arguments)).get(0);
    }

    @Override
    public List<double[]> applyToAll(List<double[]> points) {
        return follow(idleShared, () -> new OrbitQueue(List.of()), MANY, points);
    }

    /** A queue in which something was thrown still holds orbits, and is not used again. */
    private List<double[]> follow(
            Queue<OrbitQueue> idle, Supplier<OrbitQueue> fresh, Integrator accuracy, List<double[]> points) {
        OrbitQueue queue = Objects.requireNonNullElseGet(idle.poll(), fresh);
        Flow flow = problem.flow();
        FlowOrbits orbits = queue.prepared(
                FlowOrbits.class,
                List.of(),
                () -> new FlowOrbits(
                        queue,
                        flow,
                        pieces,
                        flow.parameters().stream().map(Parameter::name).toList()));
        List<Pending<double[]>> pending = new ArrayList<>(points.size());
        points.forEach(arguments -> pending.add(follow(orbits, accuracy, arguments)));
        List<double[]> values = queue.await(pending);
        idle.add(queue);
        return values;
    }

    private Pending<double[]> follow(FlowOrbits orbits, Integrator accuracy, double[] arguments) {
        double[] values = pick(arguments, parameters);
        double patience = problem.patience()
                .evaluate(Arrays.copyOf(values, problem.flow().parameters().size()))[0];
        if (!(patience > 0) || !Doubles.isFinite(arguments)) {
            return Pending.of(Doubles.of(outputs.length, k -> Double.NaN));
        }
        return SwitchedOrbit.follow(
                        orbits,
                        new Passage(accuracy, patience, patience),
                        pick(arguments, starts),
                        values,
                        OrbitObserver.NONE,
                        Optional.of(problem.destination()))
                .map(arrival -> arrival.ending().isCompleted()
                        ? pick(arrival.state(), outputs)
                        : Doubles.of(
                                outputs.length,
                                k -> arrival.ending().kind() == Ending.Kind.DIVERGED
                                        ? Double.POSITIVE_INFINITY
                                        : Double.NaN));
    }

    private static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int k = 0; k < picked.length; k++) {
            picked[k] = positions[k] == ZERO ? 0 : values[positions[k]];
        }
        return picked;
    }

    @Override
    public FlowFunction derivative(List<Integer> moving) {
        return derivatives.computeIfAbsent(List.copyOf(moving), key -> {
            IntUnaryOperator velocity = argument -> key.contains(argument) ? arity + key.indexOf(argument) : ZERO;
            List<Expr> symbols = Graph.concat(problem.flow().parameterSymbols(), pieces.furtherParameters());
            int[] moved = IntStream.range(0, parameters.length)
                    .filter(k -> key.contains(parameters[k]))
                    .toArray();
            return new FlowFunction(
                    problem,
                    pieces.with(Variation.tangent(
                            pieces.state(),
                            Arrays.stream(moved).mapToObj(symbols::get).toList())),
                    arity + key.size(),
                    IntStream.concat(
                                    Arrays.stream(starts), Arrays.stream(starts).map(velocity))
                            .toArray(),
                    IntStream.concat(
                                    Arrays.stream(parameters),
                                    Arrays.stream(moved).map(k -> parameters[k]).map(velocity))
                            .toArray(),
                    Arrays.stream(outputs).map(k -> starts.length + k).toArray());
        });
    }
}
