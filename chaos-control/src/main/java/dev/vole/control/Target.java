package dev.vole.control;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.Execution;
import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.cycles.Cycles;
import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fixed point or cycle of a map, to be held.
 *
 * @param map the map
 * @param cycle the orbit; control that acts once in a turn does so at its first state
 */
public record Target(DiscreteMap map, Cycle cycle) {
    /** A smaller value is what Newton's method leaves of a 0, and gives a variable no scale. */
    private static final double ZERO_SIZE = 1e-12;

    /**
     * {@return the unstable fixed points and cycles up to a period, found numerically}
     *
     * @param map the map, at its parameter values
     * @param period the longest period to search, with 1 for fixed points
     * @param execution runs the searches and hears of their progress
     * @throws InvalidInputException if the period is out of range, or the map depends on time
     * @throws CancellationException if the search is cancelled
     */
    public static List<Target> upTo(DiscreteMap map, int period, Execution execution) {
        Cycles cycles = new Cycles(map);
        List<Cycle> longest = cycles.ofPeriod(period);
        return Stream.concat(
                        execution.map("Cycles", period - 1, k -> cycles.ofPeriod(k + 1)).stream()
                                .flatMap(List::stream),
                        longest.stream())
                .filter(Target::needsControl)
                .map(cycle -> new Target(map, cycle))
                .toList();
    }

    /**
     * {@return the orbit of a period nearest to the values given for some variables} With none given, it is the unstable
     * one that the orbit from the start passes closest, with every species present if there is such.
     *
     * @param map the map, at its parameter values
     * @param values rough values of any of its variables, by name
     * @param period the least period, with 1 for a fixed point
     * @throws InvalidInputException if a name is no variable, the period is out of range, or the map depends on time
     * @throws NoAnswerException if no such orbit is found in the domain
     * @throws CancellationException if the thread is interrupted
     */
    public static Target nearest(DiscreteMap map, Map<String, Double> values, int period) {
        values.keySet().forEach(map::variableIndex);
        Cycles cycles = new Cycles(map);
        List<Cycle> found = new ArrayList<>(cycles.ofPeriod(period));
        if (period > 1 && values.size() == map.dimension()) {
            cycles.near(
                            map.state(map.variableNames().stream()
                                    .mapToDouble(name -> requireNonNull(values.get(name)))
                                    .toArray()),
                            period)
                    .ifPresent(found::add);
        }
        Comparator<Cycle> order = values.isEmpty()
                ? Comparator.<Cycle, Boolean>comparing(cycle ->
                                Arrays.stream(cycle.states().get(0).toArray()).anyMatch(x -> x == 0))
                        .thenComparingDouble(
                                cycle -> cycles.approach(cycle.states().get(0)))
                : Comparator.comparingDouble(cycle -> values.entrySet().stream()
                        .mapToDouble(value -> Math.pow(cycle.states().get(0).get(value.getKey()) - value.getValue(), 2))
                        .sum());
        return new Target(
                map,
                found.stream()
                        .filter(cycle -> !values.isEmpty() || needsControl(cycle))
                        .flatMap(cycle -> IntStream.range(0, period).mapToObj(shift -> rotated(cycle, shift)))
                        .min(order)
                        .orElseThrow(() -> new NoAnswerException("no " + (values.isEmpty() ? "unstable " : "")
                                + (period == 1 ? "fixed point" : "cycle of period " + period)
                                + " was found in the domain")));
    }

    private static boolean needsControl(Cycle cycle) {
        return cycle.spectrum().stability() != Stability.SINK
                && cycle.spectrum().stability() != Stability.UNKNOWN;
    }

    private static Cycle rotated(Cycle cycle, int shift) {
        List<State> states = new ArrayList<>(cycle.states());
        Collections.rotate(states, -shift);
        return new Cycle(List.copyOf(states), cycle.spectrum());
    }

    /** {@return the first state} */
    public State state() {
        return cycle.states().get(0);
    }

    /**
     * {@return the multipliers of a whole turn}
     *
     * @throws NoAnswerException if the map has no derivative on the orbit
     */
    public List<Eigenvalue> multipliers() {
        if (cycle.spectrum().stability() == Stability.UNKNOWN) {
            throw new NoAnswerException(
                    "the map has no derivative at " + state() + ", so there is no multiplier to move");
        }
        return cycle.spectrum().eigenvalues();
    }

    /** The size of each variable on the target, or where that is 0 at the start. */
    double[] scale() {
        return Doubles.of(
                map.dimension(),
                i -> DoubleStream.of(
                                cycle.states().stream()
                                        .mapToDouble(state -> Math.abs(state.get(i)))
                                        .max()
                                        .orElseThrow(),
                                Math.abs(map.start().get(i)),
                                1)
                        .filter(size -> size > ZERO_SIZE)
                        .findFirst()
                        .orElseThrow());
    }

    /** Half the relative distance from the first state to the nearest other; infinite for a fixed point. */
    double clearance() {
        return cycle.states().stream()
                .skip(1)
                .mapToDouble(other -> Doubles.distance(other.toArray(), state().toArray(), scale()) / 2)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
