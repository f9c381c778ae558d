package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.analysis.cycles.CycleSolver;
import dev.vole.analysis.dynamics.Blocks;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.DiscreteStepper;
import dev.vole.schemes.stepper.LaneRule;
import dev.vole.schemes.stepper.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the orbits of a map, in blocks. */
final class DiscreteClassifier implements OrbitClassifier {
    static final int MAX_PERIOD = 1024;

    /** Enough to tell a torus from chaos, and to see that either attracts. */
    static final int EXPONENTS = 4;

    /** An orbit that returns this close, relative to the window, is tried as a cycle. */
    private static final double RETURN = 1e-6;

    private static final Interval STUDIED = new Interval(10_000, 200_000);

    /** A prime, so that the states looked at do not keep to one phase of a short cycle. */
    private static final int GLANCE = 17;

    /** Where each step is an integration, a look costs less than a step, and an orbit is studied for a shorter time. */
    private static final int COMPUTED_GLANCE = 1;

    private static final Interval COMPUTED_STUDIED = new Interval(3 * MAX_PERIOD, 10_000);

    private final DiscreteStepper stepper;
    private final boolean computed;
    private final DynamicalSystem system;
    private final double[] scale;
    private final List<State> equilibria;
    private final LaneRule rule;
    private final double[] rare;

    DiscreteClassifier(DiscreteStepper stepper, double[] scale, List<State> equilibria) {
        this.stepper = stepper;
        this.system = stepper.system();
        this.computed = Graph.isComputed(system.rates());
        this.scale = scale;
        this.equilibria = equilibria;
        this.rule = stepper.laneRule(List.of(), 0);
        this.rare = Doubles.times(VANISHING, scale);
    }

    @Override
    public Optional<Neighborhood> limitSet(double[] start, double discard) {
        Lanes lanes = new Lanes(rule, 1);
        lanes.add(start);
        lanes.advance((long) discard);
        List<double[]> orbit = new ArrayList<>();
        if (!record(lanes, 2 * MAX_PERIOD, orbit)) {
            return Optional.empty();
        }
        OptionalInt period = period(orbit);
        if (period.isPresent()) {
            return cycle(orbit, period.getAsInt()).map(found -> Neighborhood.around(found, scale, equilibria));
        }
        Interval studied = computed ? COMPUTED_STUDIED : STUDIED;
        int length = (int) studied.clamp(2 * discard);
        if (!record(lanes, length, orbit)) {
            return Optional.empty();
        }
        if ((system.isForced() || computed) && isClosingUp(orbit)) {
            return discard < studied.upper() ? limitSet(start, 2 * (discard + length)) : Optional.empty();
        }
        // Only a forced map must be measured from its very start, where its clock is right.
        Supplier<Exponents> exponents = () -> Exponents.largest(
                system.withStart(system.state(system.isForced() ? start : orbit.get(0))),
                EXPONENTS,
                new Averaging(system.isForced() ? discard : length / 10.0, length),
                Progress.NONE);
        List<State> states = orbit.stream().map(system::state).toList();
        int half = states.size() / 2;
        return AperiodicOrbit.of(
                        Window.extent(states.subList(0, half)),
                        Window.extent(states.subList(half, states.size())),
                        scale)
                .flatMap(aperiodic ->
                        aperiodic.attractor(system, orbit, exponents.get().spectrum()))
                .map(found -> Neighborhood.covering(found, orbit, scale, length / 40.0));
    }

    @Override
    public Optional<Trend> trend(double[] start, double discard, double length) {
        return new DiscreteTrends(stepper, List.of())
                .of(
                        start,
                        system.parameterValues(),
                        (long) discard,
                        (long) length,
                        (step, state) -> !isVanishing(state, step, (long) length));
    }

    /** Whether an orbit is to go on beyond its length, because the populations of a ratio are on their way out. */
    private boolean isVanishing(double[] state, long steps, long length) {
        return steps >= length
                && steps < VANISHING_PATIENCE * length
                && rule.singularities().isVanishing(state, rare);
    }

    private static boolean record(Lanes lanes, int length, List<double[]> orbit) {
        while (orbit.size() < length && lanes.size() > 0) {
            orbit.add(lanes.state(0));
            lanes.advance(1);
        }
        return lanes.size() > 0;
    }

    /** The least lag at which a whole turn repeats. */
    private OptionalInt period(List<double[]> orbit) {
        return IntStream.rangeClosed(1, MAX_PERIOD)
                .filter(lag -> IntStream.range(0, MAX_PERIOD)
                        .allMatch(k -> Doubles.distance(orbit.get(k), orbit.get(k + lag), scale) <= RETURN))
                .findFirst();
    }

    /** Under forcing, or over a short orbit, no exponent tells a cycle that is still being approached, but its returns keep getting closer. */
    private boolean isClosingUp(List<double[]> orbit) {
        IntToDoubleFunction closest = from -> IntStream.rangeClosed(1, MAX_PERIOD)
                .mapToDouble(lag -> IntStream.iterate(from, k -> k < from + MAX_PERIOD, k -> k + GLANCE)
                        .mapToDouble(k -> Doubles.distance(orbit.get(k), orbit.get(k + lag), scale))
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
        return closest.applyAsDouble(orbit.size() - 2 * MAX_PERIOD) < closest.applyAsDouble(0) / 2;
    }

    private Optional<Attractor> cycle(List<double[]> orbit, int period) {
        double[] last = orbit.get(orbit.size() - 1);
        if (system.isForced()) {
            return Optional.of(new Attractor(
                    period == 1 ? AttractorType.EQUILIBRIUM : AttractorType.CYCLE,
                    orbit.subList(orbit.size() - period, orbit.size()).stream()
                            .map(system::state)
                            .toList(),
                    period == 1 ? OptionalDouble.empty() : OptionalDouble.of(period),
                    period == 1 ? 0 : period,
                    List.of()));
        }
        return new CycleSolver(stepper, scale, List.of())
                .near(last, period)
                .filter(cycle -> cycle.spectrum().stability() == Stability.SINK)
                .filter(cycle -> cycle.states().stream()
                        .anyMatch(state -> Doubles.distance(state.toArray(), last, scale) < Math.sqrt(RETURN)))
                .map(Attractor::of);
    }

    @Override
    public int[] classify(List<double[]> starts, List<Neighborhood> neighborhoods, double length, Execution execution) {
        return Blocks.map(
                        "Basins",
                        starts.size(),
                        execution,
                        (from, to) -> classify(starts.subList(from, to), neighborhoods, (long) length))
                .stream()
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    private int[] classify(List<double[]> starts, List<Neighborhood> neighborhoods, long length) {
        Lanes lanes = new Lanes(rule, starts.size());
        starts.forEach(lanes::add);
        List<CaptureDetector> detectors = Stream.generate(() -> new CaptureDetector(neighborhoods))
                .limit(starts.size())
                .toList();
        int[] labels = new int[starts.size()];
        Arrays.fill(labels, ESCAPED);
        int[] looksLeft = new int[starts.size()];
        Arrays.fill(looksLeft, rule.singularities().hasRatios() ? CaptureDetector.NEEDED + 1 : 1);
        for (long steps = 0; lanes.size() > 0; ) {
            // Looking costs more than stepping, so it grows rarer as the orbits take longer.
            long stride = (computed ? COMPUTED_GLANCE : GLANCE) * (1 + steps / (64 * GLANCE));
            lanes.advance(stride);
            steps += stride;
            for (int lane = lanes.size() - 1; lane >= 0; lane--) {
                int label = detectors.get(lanes.orbit(lane)).see((double) steps, lanes.state(lane));
                looksLeft[lanes.orbit(lane)] -= steps < length || isVanishing(lanes.state(lane), steps, length) ? 0 : 1;
                if (label != OPEN || looksLeft[lanes.orbit(lane)] == 0) {
                    labels[lanes.orbit(lane)] = label;
                    lanes.retire(lane);
                }
            }
        }
        return labels;
    }
}
