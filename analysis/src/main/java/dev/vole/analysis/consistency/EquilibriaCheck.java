package dev.vole.analysis.consistency;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.equilibria.Continuum;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Are the map's fixed points exactly the flow's equilibria? */
final class EquilibriaCheck {
    /** A state is fixed if its rates would move it by less than this share of the window in the fastest time. */
    private static final double AT_REST = 1e-9;

    private static final int NAMED = 3;

    /** That time counts as at most this many steps, since the rounding of a tiny step would add up to a drift. */
    private static final double MAX_STEPS_AT_REST = 1e6;

    private EquilibriaCheck() {}

    static Check of(Reference reference, DiscreteMap map) {
        if (reference.equilibria.isEmpty()) {
            return Check.unknown("The flow depends on time, so it has no equilibria.");
        }
        Equilibria own = reference.equilibria.get();
        List<State> lost = Stream.concat(
                        own.states().stream(), own.continua().stream().map(Continuum::member))
                .filter(fixedBy(reference, map).negate())
                .toList();
        if (lost.isEmpty()
                && IntStream.range(0, map.dimension())
                        .allMatch(i -> isMultiple(
                                map.balances().get(i), reference.flow.rates().get(i), reference, map))) {
            return Check.proved(true, "At rest its equations are the flow's, at every step.");
        }
        Equilibria found = Equilibria.survey(map);
        List<State> spurious = found.points().stream()
                .filter(Equilibrium::spurious)
                .map(Equilibrium::state)
                .toList();
        if (!lost.isEmpty()) {
            return Check.fails(
                    "The flow's equilibrium " + lost.get(0) + " is no fixed point"
                            + (spurious.isEmpty() ? "." : "; the scheme has " + some(spurious) + " instead."),
                    Witness.fixedPoint(lost.get(0)));
        }
        if (!spurious.isEmpty()) {
            long stable = found.points().stream()
                    .filter(point -> point.spurious() && point.stability() == Stability.SINK)
                    .count();
            return Check.fails(
                    (spurious.size() == 1
                                    ? "It has a fixed point that the flow lacks, which is "
                                            + (stable == 0 ? "not stable: " : "stable: ")
                                    : "It has fixed points that the flow lacks, " + (stable == 0 ? "none" : stable)
                                            + " of them stable: ")
                            + some(spurious) + ".",
                    Witness.fixedPoint(spurious.get(0)));
        }
        return found.complete()
                        && own.complete()
                        && found.points().size() == own.points().size()
                ? Check.proved(false, "Both lists are proved complete, and they agree at this step.")
                : Check.observed("It keeps every equilibrium, and no other fixed point was found.");
    }

    /** Which states the map leaves where they are. */
    static Predicate<State> fixedBy(Reference reference, DiscreteMap map) {
        Field rates = new Field(map, map.rates());
        double time = Math.min(reference.fastestTime(), MAX_STEPS_AT_REST * map.stepSize());
        return state -> {
            double[] drift = rates.at(state.toArray());
            // A step that amplifies rounding a millionfold still keeps a state that its own equations balance.
            double[] balance = new Field(map, map.balances()).at(state.toArray());
            return Doubles.isFinite(drift)
                    && Stream.of(drift, balance)
                            .anyMatch(speed -> Doubles.largest(Doubles.of(
                                            speed.length,
                                            i -> speed[i]
                                                    * time
                                                    / reference.window.side(i).width()))
                                    <= AT_REST);
        };
    }

    /** Whether the balance is the rate, or the rate times something that never vanishes. */
    private static boolean isMultiple(Expr balance, Expr rate, Reference reference, DiscreteMap map) {
        if (balance.equals(rate)) {
            return true;
        }
        Map<Expr, Interval> ranges = map.parameterPoints();
        ranges.putAll(IntStream.range(0, map.dimension())
                .boxed()
                .collect(Collectors.toMap(map.stateSymbols()::get, map.domain()::get)));
        ranges.put(DiscreteMap.STEP, Interval.NON_NEGATIVE);
        // Exact arithmetic on the stages of a Runge-Kutta method would be costly, and numbers soon show it to be in
        // vain.
        boolean plausible = DoubleStream.of(1, 10, 1000).allMatch(times -> {
            Field ratio = new Field(
                    map.withParameter(DiscreteMap.STEP.name(), times * reference.fastestTime()),
                    List.of(balance.over(rate)));
            return reference.starts.stream().noneMatch(state -> ratio.at(state)[0] <= 0);
        });
        return plausible
                && Graph.nodes(List.of(balance)).size()
                        <= 2 * Graph.nodes(List.of(rate)).size() + 10
                && new Signs(ranges, Set.of(DiscreteMap.STEP)).isPositive(Fractions.reducedIfSmall(balance.over(rate)));
    }

    private static String some(List<State> states) {
        return states.stream().limit(NAMED).map(State::toString).collect(Collectors.joining(", "))
                + (states.size() > NAMED ? " and " + (states.size() - NAMED) + " more" : "");
    }
}
