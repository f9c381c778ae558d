package dev.vole.analysis.consistency;

import dev.vole.analysis.Execution;
import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.orbit.Orbit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known about a flow, against which any number of schemes are audited. Safe to share between threads. */
public final class Reference {
    private static final int STARTS = 16;

    /** Orbits get four times the usual horizon at most, which keeps an audit quick. */
    static final int ROUNDS = 2;

    /** Of the orbits that settle on nothing, this many are followed further. */
    static final int UNSETTLED = 4;

    /** An orbit has levelled off if it grows by less than this when its time doubles: halfway to steady growth. */
    private static final double LEVEL_GROWTH = 1.5;

    /** The rate q is this much above its bound, so that it still exceeds the bound when rounded to two digits. */
    private static final double DENOMINATOR_MARGIN = 1.1;

    final Flow flow;
    final Optional<Equilibria> equilibria;
    final Window window;
    final Horizon horizon;
    final List<Total> totals;
    /** The flow's own start, then states spread over the window: round ones, unless they must have its totals. */
    final List<double[]> starts;

    private @Nullable Attractors attractors;
    private @Nullable List<Integer> bounded;

    /**
     * Finds the equilibria and the scales of a flow.
     *
     * @param flow the flow, at the parameter values and the start to audit
     * @throws InvalidInputException if it has more than 100 variables and does not depend on time
     * @throws CancellationException if the thread is interrupted
     */
    public Reference(Flow flow) {
        this.flow = flow;
        this.equilibria = flow.isForced() ? Optional.empty() : Optional.of(Equilibria.survey(flow));
        this.window =
                Window.enclosing(flow, points().stream().map(Equilibrium::state).toList());
        this.horizon = Horizon.of(flow, points());
        this.totals = Total.of(flow);
        boolean closed = !totals.isEmpty();
        this.starts = Stream.concat(
                        Stream.of(flow.start().toArray()),
                        Attractors.sample(flow, window, STARTS - 1).stream()
                                .map(closed ? UnaryOperator.identity() : Reference::rounded))
                .toList();
    }

    /** {@return the flow} */
    public Flow flow() {
        return flow;
    }

    /** {@return the shortest time scale at the equilibria and the start} */
    public double fastestTime() {
        double[] jacobian = new Field(flow, Derivatives.jacobian(flow.rates(), flow.stateSymbols()))
                .at(flow.start().toArray());
        double rate = Math.max(horizon.fastestRate(), Spectrum.of(jacobian, 0).fastestRate());
        return rate > 0 ? 1 / rate : horizon.time() / 100;
    }

    /** {@return a duration in which the orbit from the start shows its course, short enough to compare pointwise} */
    public double duration() {
        return Numbers.round(Math.min(horizon.time() / 4, 60 * fastestTime()), 1);
    }

    /**
     * {@return a rate q for the denominator function (1 - exp(-q dt))/q of a scheme} It exceeds |mu|^2 / (2 |Re mu|)
     * for each eigenvalue mu at an equilibrium (Dimitrov and Kojouharov 2005). It also keeps the function below the
     * scheme's critical step, so that no step changes a class.
     *
     * @param scheme the scheme, without a denominator function
     * @throws NoAnswerException if the flow has no equilibrium with a hyperbolic mode
     * @throws InvalidInputException if the scheme does not apply to the flow
     */
    public double denominatorRate(Scheme scheme) {
        double rate = points().stream()
                .flatMap(point -> point.spectrum().modes().stream())
                .filter(mode -> mode.sign() != 0)
                .mapToDouble(mode -> Math.pow(mode.rate().modulus(), 2)
                        / (2 * Math.abs(mode.rate().re())))
                .max()
                .orElseThrow(() -> new NoAnswerException(
                        "q cannot be chosen: the flow has no equilibrium with a hyperbolic mode; give it, as in "
                                + scheme.name() + ":q=1"));
        double critical = new StabilityCheck(this, scheme.discretize(flow, 1))
                .criticalStep()
                .map(CriticalStep::step)
                .filter(step -> step > 0)
                .orElse(Double.POSITIVE_INFINITY);
        return Numbers.round(DENOMINATOR_MARGIN * Math.max(rate, 1 / critical), 2);
    }

    List<Equilibrium> points() {
        return equilibria.map(Equilibria::points).orElse(List.of());
    }

    synchronized Attractors attractors() {
        if (attractors == null) {
            attractors = Attractors.of(flow, window, starts, ROUNDS, Execution.serial());
        }
        return attractors;
    }

    /** The positions of the starts whose orbits were seen to stay bounded. */
    synchronized List<Integer> boundedStarts() {
        if (bounded == null) {
            Attractors ends = attractors();
            IntStream settled = IntStream.range(0, starts.size())
                    .filter(k -> ends.destination(k).isPresent());
            IntStream level = IntStream.range(0, starts.size())
                    .filter(k -> ends.destination(k).isEmpty() && !ends.escapes(k))
                    .limit(UNSETTLED)
                    .filter(k -> levelsOff(
                            Orbit.trace(flow.withStart(flow.state(starts.get(k))), 4 * horizon.time(), state -> true)));
            bounded = IntStream.concat(settled, level).sorted().boxed().toList();
        }
        return bounded;
    }

    /** Whether no variable reaches much further in the second half of the time than in the first. Steady growth doubles it. */
    static boolean levelsOff(Orbit orbit) {
        double middle = orbit.time(orbit.size() - 1) / 2;
        int half = (int)
                Arrays.stream(orbit.times()).filter(time -> time <= middle).count();
        return orbit.ending().isCompleted()
                && IntStream.range(0, orbit.last().toArray().length)
                        .mapToObj(orbit::values)
                        .allMatch(values ->
                                Doubles.largest(values) <= LEVEL_GROWTH * Doubles.largest(Arrays.copyOf(values, half)));
    }

    /** A witness is easier to read and to type with few digits. */
    static double[] rounded(double[] state) {
        return Doubles.of(state.length, i -> Numbers.round(state[i], 3));
    }
}
