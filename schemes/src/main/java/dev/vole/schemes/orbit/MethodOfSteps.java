package dev.vole.schemes.orbit;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DelayFlow;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Follows delay equations by collocation at Chebyshev points, solved by Picard's iteration. A step's polynomial is its own
 * history while it is sought, so a delay may be shorter than the step. Steps end on the kinks that the start sends forward.
 * The error is held to a share of each variable's own size, so a population that is positive stays so however small.
 */
final class MethodOfSteps {
    /** The degree of the polynomial through the rates of a step. */
    private static final int DEGREE = 8;

    private static final double[] NODES = Doubles.of(DEGREE + 1, k -> -Math.cos(Math.PI * k / DEGREE));

    /** Takes values at the nodes to the coefficients of their polynomial. */
    private static final RealMatrix FIT = MatrixUtils.inverse(MatrixUtils.createRealMatrix(Arrays.stream(NODES)
            .mapToObj(node -> Doubles.of(DEGREE + 1, k -> Math.pow(node, k)))
            .toArray(double[][]::new)));

    private static final double TOLERANCE = 1e-11;
    private static final int MAX_ITERATIONS = 25;
    private static final int MAX_STEPS = 2_000_000;

    /** The factors between which a step may change, and the share of the allowed length that it is given. */
    private static final Interval CHANGE = new Interval(0.25, 2);

    private static final double SAFETY = 0.8;

    /** So short a step is taken in any case: beside a variable that is 0, no error at a jump in the history is small. */
    private static final double BRIEF = 1e-12;

    /** A step that is this share of the time reached has stalled. */
    private static final double LEAST_STEP = 1e-14;

    /** A smaller size counts as this one, since numbers soon lose their digits below it. */
    private static final double TINY = 1e-290;

    /** A solution that stalls after it has grown by this factor has blown up. */
    private static final double BLOWN_UP = 1e6;

    /** Kinks are sent on, each time one derivative smoother, until they are this many. The control of the error finds the rest. */
    private static final int MAX_KINKS = 500;

    private final int n;
    private final int[] lagged;
    private final double[] delays;
    private final Kernel rates;
    private final double[] inputs;
    private final History history;
    private final double[] features;
    private double[] state;
    private double time;

    MethodOfSteps(DelayFlow model) {
        Flow skeleton = model.skeleton();
        this.n = skeleton.dimension();
        this.lagged = model.lagged();
        this.delays = model.delays();
        this.rates = Kernel.of(
                model.rates(),
                Graph.concat(
                        Graph.concat(model.arguments(), List.of(DynamicalSystem.TIME)), skeleton.parameterSymbols()));
        this.inputs = Doubles.concat(new double[n + lagged.length + 1], skeleton.parameterValues());
        this.history = new History(model);
        this.features = History.features(model).toArray();
        this.state = skeleton.start().toArray();
    }

    /** Follows the orbit from its start, once, and shows each step to a listener. */
    Ending follow(double duration, Consumer<History.Piece> listener) {
        NavigableSet<Double> stops = stops(duration);
        double startSize = Doubles.largest(state);
        double step = duration;
        for (int tried = 0; time < duration; tried++) {
            Cancellation.check();
            double stop = requireNonNull(stops.higher(time));
            double end = time + step < stop ? Math.min(time + step, (time + stop) / 2) : stop;
            Attempt attempt = attempt(end);
            double change = Double.isNaN(attempt.error)
                    ? CHANGE.lower()
                    : CHANGE.clamp(SAFETY * Math.pow(attempt.error, -1.0 / DEGREE));
            step = change > 1 ? Math.max(Math.min(step, duration), change * (end - time)) : change * (end - time);
            if (attempt.error <= 1 || (Double.isFinite(attempt.error) && end - time < BRIEF * end)) {
                listener.accept(attempt.piece);
                state = Doubles.of(n, i -> attempt.piece.at(i, end));
                time = end;
                step = Math.max(step, SAFETY * BRIEF * end);
                history.forget(time - Doubles.largest(delays));
            }
            if (Ending.Kind.at(state) != Ending.Kind.COMPLETED
                    || tried > MAX_STEPS
                    || step < LEAST_STEP * Math.max(time, LEAST_STEP * duration)) {
                return new Ending(
                        Doubles.largest(state) > BLOWN_UP * startSize && tried <= MAX_STEPS
                                ? Ending.Kind.DIVERGED
                                : Double.isNaN(attempt.error) ? Ending.Kind.UNDEFINED : Ending.Kind.STALLED,
                        time);
            }
        }
        return new Ending(Ending.Kind.COMPLETED, time);
    }

    /** The end, and before it the sums of delays and the features of the history. */
    private NavigableSet<Double> stops(double duration) {
        NavigableSet<Double> stops = new TreeSet<>(List.of(0.0));
        for (int sent = 0; sent <= DEGREE && stops.size() * delays.length <= MAX_KINKS; sent++) {
            for (double kink : List.copyOf(stops)) {
                Arrays.stream(delays)
                        .map(delay -> kink + delay)
                        .filter(later -> later < duration)
                        .forEach(stops::add);
            }
        }
        Arrays.stream(features).filter(feature -> feature < duration).forEach(stops::add);
        stops.add(duration);
        return stops;
    }

    /** A step, and its error as a multiple of what is allowed: NaN if the rates had no value, and infinite if it was not found. */
    private record Attempt(History.Piece piece, double error) {}

    private Attempt attempt(double end) {
        History.Piece piece = new History.Piece(
                time,
                end,
                Arrays.stream(state)
                        .mapToObj(value -> Arrays.copyOf(new double[] {value}, DEGREE + 2))
                        .toArray(double[][]::new));
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            history.put(piece);
            History.Piece next = integrated(piece);
            double[][] before = piece.coefficients();
            double moved = relative(next, (own, i) -> Doubles.largest(Doubles.plus(own, -1, before[i])));
            piece = next;
            if (!(moved > 1)) {
                history.put(piece);
                return new Attempt(
                        piece,
                        Double.isNaN(moved)
                                ? moved
                                : relative(
                                        piece,
                                        (own, i) -> Math.scalb(
                                                Math.abs(own[DEGREE]) + Math.abs(own[DEGREE + 1]), 1 - DEGREE)));
            }
        }
        return new Attempt(piece, Double.POSITIVE_INFINITY);
    }

    /** The largest of some measure of each variable's coefficients, as a multiple of the error allowed in that variable. */
    private double relative(History.Piece piece, ToDoubleBiFunction<double[], Integer> measure) {
        return IntStream.range(0, n)
                .mapToDouble(i -> measure.applyAsDouble(piece.coefficients()[i], i)
                        / (TOLERANCE * Math.max(TINY, Doubles.largest(piece.coefficients()[i]))))
                .max()
                .orElseThrow();
    }

    /** One of Picard's iterations: the integral of the rates along a guess. */
    private History.Piece integrated(History.Piece guess) {
        double half = (guess.to() - time) / 2;
        double[][] values = Arrays.stream(NODES)
                .mapToObj(node -> ratesAt(guess, time + half * (1 + node)))
                .toArray(double[][]::new);
        double[][] coefficients = new double[n][];
        for (int i = 0; i < n; i++) {
            int variable = i;
            double[] slope = FIT.operate(Doubles.of(DEGREE + 1, k -> values[k][variable] - values[0][variable]));
            slope[0] += values[0][i];
            double[] own = Doubles.of(DEGREE + 2, k -> k == 0 ? 0 : half * slope[k - 1] / k);
            own[0] = state[i]
                    + IntStream.range(1, own.length)
                            .mapToDouble(k -> k % 2 == 1 ? own[k] : -own[k])
                            .sum();
            coefficients[i] = own;
        }
        return new History.Piece(time, guess.to(), coefficients);
    }

    /** A step ends where a lag passes time 0, so its middle tells on which side of that jump the whole of it looks. */
    private double[] ratesAt(History.Piece guess, double moment) {
        for (int i = 0; i < n; i++) {
            inputs[i] = guess.at(i, moment);
        }
        for (int k = 0; k < lagged.length; k++) {
            inputs[n + k] = guess.from() + guess.to() < 2 * delays[k]
                    ? history.before(lagged[k], moment - delays[k])
                    : history.at(lagged[k], moment - delays[k]);
        }
        inputs[n + lagged.length] = moment;
        return rates.evaluate(inputs);
    }
}
