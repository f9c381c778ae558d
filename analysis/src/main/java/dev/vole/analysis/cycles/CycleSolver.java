package dev.vole.analysis.cycles;

import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import dev.vole.schemes.stepper.DiscreteStepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Finds the cycle of a map near a guess, by Newton's method on a whole turn. Safe to share between threads. */
public final class CycleSolver {
    private static final int MAX_ITERATIONS = 40;
    private static final int QUICK_ITERATIONS = 10;

    /** The last correction is still applied, so the error left is about the square of this. */
    private static final double TOLERANCE = 1e-9;

    /** A coordinate that the last correction has cancelled to this share is exactly 0. */
    private static final double CANCELLED = 1e-6;

    /** States this close, relative to the scale, are the same. */
    private static final double SAME = 1e-7;

    @SuppressWarnings("ArrayRecordComponent")
    private record Turn(List<double[]> states, double[] gap, double[] slope) {}

    private final DynamicalSystem map;
    private final int n;
    private final double[] scale;
    private final double[] parameters;
    private final BiFunction<double[], double[], DiscreteStepper.Linearized> step;
    private final int iterations;

    /** Prepares for a map that does not depend on time, given the typical size of each variable. */
    public CycleSolver(DiscreteMap map, double[] scale) {
        this(DiscreteStepper.of(map), scale, List.of());
    }

    private CycleSolver(CycleSolver other, double[] scale, double[] parameters, int iterations) {
        this.map = other.map;
        this.n = other.n;
        this.step = other.step;
        this.scale = scale;
        this.parameters = parameters;
        this.iterations = iterations;
    }

    /** The same, for all values of the varied parameters. */
    public CycleSolver(DiscreteStepper stepper, double[] scale, List<String> varied) {
        this.map = stepper.system();
        this.n = map.dimension();
        this.scale = scale.clone();
        this.parameters = map.parameterValues();
        this.step = stepper.linearizedStep(varied);
        this.iterations = MAX_ITERATIONS;
    }

    /** {@return a solver for good guesses, which gives up early, at other values of the parameters and another scale} */
    public CycleSolver quickAt(double[] values, double[] sizes) {
        return new CycleSolver(this, sizes, values, QUICK_ITERATIONS);
    }

    /** {@return the cycle that Newton's method reaches from a guess} Its least period divides the one asked for. */
    public Optional<Cycle> near(double[] guess, int period) {
        double[] point = guess;
        for (int iteration = 0; iteration < iterations; iteration++) {
            Turn turn = turn(point, period);
            Optional<double[]> correction = Lu.of(turn.slope(), 0, n)
                    .map(matrix -> matrix.solve(turn.gap()))
                    .filter(Doubles::isFinite);
            if (correction.isEmpty()) {
                break;
            }
            double size = size(correction.get());
            double[] moved = Doubles.plus(point, -1 / Math.max(1, size), correction.get());
            if (size <= TOLERANCE) {
                return Optional.of(cycle(
                        Doubles.of(
                                n,
                                i -> Math.abs(moved[i])
                                                < CANCELLED
                                                        * Math.abs(correction.get()[i])
                                        ? 0
                                        : moved[i]),
                        period));
            }
            point = moved;
        }
        return Optional.empty();
    }

    /** {@return whether two cycles are the same} */
    public boolean isSame(Cycle first, Cycle second) {
        return first.period() == second.period()
                && second.states().stream()
                        .anyMatch(state -> size(Doubles.plus(
                                        state.toArray(),
                                        -1,
                                        first.states().get(0).toArray()))
                                <= SAME);
    }

    private Cycle cycle(double[] point, int period) {
        List<double[]> states = turn(point, period).states();
        int least = IntStream.range(1, period)
                .filter(k -> period % k == 0 && size(Doubles.plus(states.get(k), -1, point)) <= SAME)
                .findFirst()
                .orElse(period);
        List<double[]> ordered = new ArrayList<>(states.subList(0, least));
        Collections.rotate(ordered, -ordered.indexOf(Collections.min(ordered, Arrays::compare)));
        return new Cycle(
                ordered.stream().map(map::state).toList(),
                Spectrum.of(turn(point, least).slope(), 1));
    }

    /** F^p(x) - x and its Jacobian S, summed from the changes so that nothing cancels: S becomes S + D + D S. */
    private Turn turn(double[] start, int period) {
        Cancellation.check();
        List<double[]> states = new ArrayList<>();
        double[] state = start;
        double[] gap = new double[n];
        double[] slope = new double[n * n];
        for (int count = 0; count < period; count++) {
            states.add(state);
            DiscreteStepper.Linearized here = step.apply(state, parameters);
            gap = Doubles.plus(gap, 1, here.change());
            slope = Doubles.plus(Doubles.plus(slope, 1, here.slope()), 1, Doubles.product(here.slope(), slope, n));
            state = here.next();
        }
        return new Turn(states, gap, slope);
    }

    private double size(double[] change) {
        return Doubles.largest(Doubles.of(n, i -> change[i] / scale[i]));
    }
}
