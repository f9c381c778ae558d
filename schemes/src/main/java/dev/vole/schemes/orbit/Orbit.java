package dev.vole.schemes.orbit;

import dev.vole.model.DelayFlow;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.adaptive.Extinction;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** The states of one orbit at successive times. All are finite; {@link #ending()} says why there are no more. */
public final class Orbit {
    /** Times that differ by this share are the same but for rounding. */
    private static final double SAME_TIME = 1e-14;

    private final List<String> names;
    /** A row for each state: its time, then its variables. */
    private final double[] rows;

    private final Ending ending;

    private Orbit(List<String> names, double[] rows, Ending ending) {
        this.names = names;
        this.rows = rows;
        this.ending = ending;
    }

    /**
     * {@return the orbit of a map from its start, over a number of steps}
     *
     * @param map the map, with its parameter values and start
     * @param steps how many steps to take, so that a whole orbit has one state more
     * @throws CancellationException if the thread is interrupted
     */
    public static Orbit iterate(DiscreteMap map, int steps) {
        int n = map.dimension();
        List<Expr> symbols =
                Graph.concat(Graph.concat(map.stateSymbols(), List.of(DynamicalSystem.TIME)), map.parameterSymbols());
        Singularities singular = Extinction.singularities(map, map.next());
        Kernel kernel = Kernel.of(singular.extended(), symbols);
        double[] state = map.start().toArray();
        double[] inputs = Doubles.concat(new double[n + 1], map.parameterValues());
        double step = map.stepSize();
        DoubleStream.Builder rows = DoubleStream.builder();
        Ending.Kind kind = Ending.Kind.COMPLETED;
        for (int count = 0; count <= steps && kind == Ending.Kind.COMPLETED; count++) {
            Cancellation.check();
            System.arraycopy(state, 0, inputs, 0, n);
            inputs[n] = count * step;
            add(rows, inputs[n], state);
            kernel.evaluate(inputs, state);
            singular.extinguish(state);
            kind = count < steps ? Ending.Kind.after(inputs, state) : kind;
        }
        return new Orbit(map.variableNames(), rows.build().toArray(), new Ending(kind, inputs[n]));
    }

    /**
     * {@return the orbit of a flow from its start, at the ends of equal intervals of a duration}
     *
     * @param flow the flow, with its parameter values and start
     * @param duration how long to follow it; negative for backward in time
     * @param intervals how many intervals, so that a whole orbit has one state more
     * @throws CancellationException if the thread is interrupted
     */
    public static Orbit integrate(Flow flow, double duration, int intervals) {
        return integrate(HybridFlow.of(flow, List.of()), duration, intervals);
    }

    /**
     * {@return the orbit of a flow with events, at the ends of equal intervals} At the time of an event it has the state after it.
     *
     * @param flow the flow, with its parameter values and start
     * @param duration how long to follow it
     * @param intervals how many intervals, so that a whole orbit has one state more
     * @throws InvalidInputException if the duration is negative and there are events
     * @throws CancellationException if the thread is interrupted
     */
    public static Orbit integrate(HybridFlow flow, double duration, int intervals) {
        int width = flow.skeleton().dimension() + 1;
        double[] rows = new double[width * (Math.max(0, intervals) + 1)];
        System.arraycopy(flow.skeleton().start().toArray(), 0, rows, 1, width - 1);
        int[] next = {1};
        Ending ending = Integrator.REFERENCE.follow(flow, duration, segment -> {
            int last = (next[0] - 1) * width;
            if (segment.from() == segment.to()
                    && Math.abs(rows[last] - segment.to()) <= SAME_TIME * Math.abs(segment.to())) {
                System.arraycopy(segment.stateAt(segment.to()), 0, rows, last + 1, width - 1);
            }
            for (; next[0] <= intervals; next[0]++) {
                double time = next[0] == intervals ? duration : duration * next[0] / intervals;
                if (Math.abs(time) > Math.abs(segment.to())) {
                    break;
                }
                rows[next[0] * width] = time;
                System.arraycopy(segment.stateAt(time), 0, rows, next[0] * width + 1, width - 1);
            }
            return true;
        });
        return new Orbit(flow.skeleton().variableNames(), Arrays.copyOf(rows, next[0] * width), ending);
    }

    /**
     * {@return the orbit of a flow at times close enough to draw it as a smooth curve, while its states pass a test} A
     * negative duration follows it backward.
     *
     * @param flow the flow, with its parameter values and start
     * @param duration the longest time to follow it
     * @param goOn the test; the first state that fails it is the orbit's last
     * @throws CancellationException if the thread is interrupted
     */
    public static Orbit trace(Flow flow, double duration, Predicate<double[]> goOn) {
        return trace(HybridFlow.of(flow, List.of()), duration, goOn);
    }

    /**
     * {@return the same for a flow with events} It holds the states on both sides of each jump, at one time.
     *
     * @param flow the flow, with its parameter values and start
     * @param duration the longest time to follow it
     * @param goOn the test; the first state that fails it is the orbit's last
     * @throws InvalidInputException if the duration is negative and there are events
     * @throws CancellationException if the thread is interrupted
     */
    public static Orbit trace(HybridFlow flow, double duration, Predicate<double[]> goOn) {
        DoubleStream.Builder rows = DoubleStream.builder();
        add(rows, 0, flow.skeleton().start().toArray());
        Ending ending = Integrator.SURVEY.follow(flow, duration, segment -> {
            int pointsPerStep = segment.from() == segment.to() ? 1 : 6;
            for (int i = 1; i <= pointsPerStep; i++) {
                double time = segment.from() + (segment.to() - segment.from()) * i / pointsPerStep;
                double[] state = segment.stateAt(time);
                add(rows, time, state);
                if (!goOn.test(state)) {
                    return false;
                }
            }
            return true;
        });
        return new Orbit(flow.skeleton().variableNames(), rows.build().toArray(), ending);
    }

    /**
     * {@return the orbit of delay equations from their history and start, at the ends of equal intervals of a duration}
     *
     * @param flow the equations, with their parameter values
     * @param duration how long to follow them
     * @param intervals how many intervals, so that a whole orbit has one state more
     * @throws InvalidInputException if the duration is negative
     * @throws CancellationException if the thread is interrupted
     */
    public static Orbit integrate(DelayFlow flow, double duration, int intervals) {
        if (duration < 0) {
            throw new InvalidInputException("equations with delays cannot be followed backward in time");
        }
        int n = flow.skeleton().dimension();
        DoubleStream.Builder rows = DoubleStream.builder();
        add(rows, 0, flow.skeleton().start().toArray());
        int[] next = {1};
        Ending ending = new MethodOfSteps(flow).follow(duration, piece -> {
            for (; next[0] <= intervals; next[0]++) {
                double time = next[0] == intervals ? duration : duration * next[0] / intervals;
                if (time > piece.to()) {
                    break;
                }
                add(rows, time, Doubles.of(n, i -> piece.at(i, time)));
            }
        });
        return new Orbit(flow.skeleton().variableNames(), rows.build().toArray(), ending);
    }

    private static void add(DoubleStream.Builder rows, double time, double[] state) {
        rows.add(time);
        for (double value : state) {
            rows.add(value);
        }
    }

    /**
     * {@return the same states, with all times multiplied}
     *
     * @param unit the time that one of its present units takes, such as the period of a stroboscopic map
     */
    public Orbit withTimeUnit(double unit) {
        int width = names.size() + 1;
        return new Orbit(
                names,
                Doubles.of(rows.length, k -> k % width == 0 ? unit * rows[k] : rows[k]),
                new Ending(ending.kind(), unit * ending.time()));
    }

    /** {@return the number of states} */
    public int size() {
        return rows.length / (names.size() + 1);
    }

    /**
     * {@return the time of one state}
     *
     * @param index the state's position, with the start at 0
     * @throws IndexOutOfBoundsException unless it is from 0 to below {@link #size()}
     */
    public double time(int index) {
        return rows[index * (names.size() + 1)];
    }

    /**
     * {@return one state}
     *
     * @param index the state's position, with the start at 0
     * @throws IndexOutOfBoundsException unless it is from 0 to below {@link #size()}
     */
    public State state(int index) {
        int from = Objects.checkIndex(index, size()) * (names.size() + 1) + 1;
        return new State(names, Arrays.copyOfRange(rows, from, from + names.size()));
    }

    /** {@return the last state} */
    public State last() {
        return state(size() - 1);
    }

    /** {@return all the times} */
    public double[] times() {
        return Doubles.of(size(), this::time);
    }

    /**
     * {@return one variable at all the times}
     *
     * @param variable the variable's position in the system
     * @throws IndexOutOfBoundsException if there is no variable at that position
     */
    public double[] values(int variable) {
        int offset = Objects.checkIndex(variable, names.size()) + 1;
        return Doubles.of(size(), i -> rows[i * (names.size() + 1) + offset]);
    }

    /** {@return why the orbit ends where it does} */
    public Ending ending() {
        return ending;
    }
}
