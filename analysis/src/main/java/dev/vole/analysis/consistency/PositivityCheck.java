package dev.vole.analysis.consistency;

import dev.vole.analysis.portrait.Window;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Terms;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Do positive states stay positive, and within the domain? By signs where that works, and else by search. */
final class PositivityCheck {
    private static final int ORBIT_STEPS = 2000;
    private static final int SAMPLES = 300;

    /** The search widens to these numbers of decades on each side of the window. */
    private static final List<Integer> DECADES = List.of(1, 3, 9);

    /** A value past an edge by less than this share of the old one may be rounding error. */
    private static final double ROUNDING = 1e-9;

    private final Reference reference;
    private final DiscreteMap map;
    private final Field next;
    /** The positions of the variables that the domain or the flow keeps at or above 0. */
    private final Set<Integer> populations = new TreeSet<>();

    PositivityCheck(Reference reference, DiscreteMap map) {
        this.reference = reference;
        this.map = map;
        this.next = new Field(map, map.next());
        IntStream.range(0, map.dimension())
                .filter(i -> map.domain().get(i).lower() >= 0 || map.start().get(i) >= 0)
                .forEach(populations::add);
        while (populations.removeIf(i -> map.domain().get(i).lower() < 0 && leaks(i))) {
            Cancellation.check();
        }
    }

    private boolean leaks(int variable) {
        Expr x = map.stateSymbols().get(variable);
        return !signs(false).isNonNegative(reference.flow.rates().get(variable).substitute(Map.of(x, Expr.ZERO)));
    }

    Check positivity() {
        if (populations.isEmpty()) {
            return Check.unknown("No variable is a population: neither the domain nor the flow keeps one positive.");
        }
        for (boolean everyStep : new boolean[] {true, false}) {
            if (populations.stream().allMatch(i -> isProved(i, signs(everyStep)))) {
                return Check.proved(
                        everyStep,
                        "By the signs of its terms, positive states stay positive "
                                + (everyStep ? "at every step" : "at this step") + ", wherever it has a value.");
            }
        }
        List<double[]> states = states();
        long undefined = states.stream()
                .filter(state -> Double.isNaN(Doubles.largest(next.at(state))))
                .count();
        return fromStart()
                .or(() -> states.stream()
                        .flatMap(state -> negative(state, next.at(state), state, 1).stream())
                        .findFirst())
                .orElse(
                        undefined == 0
                                ? Check.observed("None of " + states.size()
                                        + " positive states, over 18 decades, maps to a negative one.")
                                : Check.unknown("No state was found that maps to a negative one, but at " + undefined
                                        + " of " + states.size() + " the step has no value."));
    }

    /** Nothing if the domain has no upper edge. */
    Optional<Check> upperEdges() {
        List<Interval> domain = map.domain();
        if (domain.stream().noneMatch(side -> Double.isFinite(side.upper()))) {
            return Optional.empty();
        }
        Predicate<double[]> outside = state -> IntStream.range(0, state.length)
                .anyMatch(i -> state[i]
                        > domain.get(i).upper()
                                + ROUNDING * Math.abs(domain.get(i).upper()));
        return Optional.of(states().stream()
                .filter(state -> outside.test(next.at(state)))
                .limit(SAMPLES / 10)
                .filter(state -> !outside.test(
                        Orbit.trace(reference.flow.withStart(map.state(state)), map.stepSize(), outside.negate())
                                .last()
                                .toArray()))
                .findFirst()
                .map(state -> Check.fails(
                        map.state(state) + " maps to " + map.state(next.at(state))
                                + ", past an edge that the flow keeps to.",
                        Witness.orbit(map.state(state), 1)))
                .orElse(Check.observed("No state tried steps over an upper edge that the flow keeps to.")));
    }

    /** As it stands, or as x g + r with g positive and r at least 0. */
    private boolean isProved(int variable, Signs signs) {
        Expr x = map.stateSymbols().get(variable);
        Expr value = map.next().get(variable);
        if (signs.isPositive(value)
                || Factors.quotient(value, x).filter(signs::isPositive).isPresent()) {
            return true;
        }
        List<Expr> terms = Terms.expand(value, signs::isFixed);
        return signs.isPositive(Expr.sum(terms.stream()
                        .flatMap(term -> Factors.quotient(term, x).stream())
                        .toList()))
                && signs.isNonNegative(Expr.sum(terms.stream()
                        .filter(term -> Factors.quotient(term, x).isEmpty())
                        .toList()));
    }

    private Signs signs(boolean everyStep) {
        Map<Expr, Interval> ranges = map.parameterPoints();
        Set<Expr> nonzero = new HashSet<>(Set.of(DiscreteMap.STEP));
        ranges.put(DynamicalSystem.TIME, Interval.NON_NEGATIVE);
        if (everyStep) {
            ranges.put(DiscreteMap.STEP, Interval.NON_NEGATIVE);
        }
        IntStream.range(0, map.dimension())
                .forEach(i -> ranges.put(map.stateSymbols().get(i), side(i)));
        populations.forEach(i -> nonzero.add(map.stateSymbols().get(i)));
        return new Signs(ranges, nonzero);
    }

    private Interval side(int variable) {
        return map.domain()
                .get(variable)
                .intersect(populations.contains(variable) ? Interval.NON_NEGATIVE : Interval.ALL);
    }

    /** The most telling witness is the user's own orbit. */
    private Optional<Check> fromStart() {
        Orbit orbit = Orbit.iterate(map, ORBIT_STEPS);
        return IntStream.range(1, orbit.size())
                .takeWhile(k -> isAllowed(orbit.state(k - 1).toArray()))
                .mapToObj(k -> negative(
                        orbit.state(k - 1).toArray(),
                        orbit.state(k).toArray(),
                        map.start().toArray(),
                        k))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Check> negative(double[] from, double[] to, double[] start, int steps) {
        return populations.stream()
                .filter(i -> to[i] < -ROUNDING * from[i])
                .findFirst()
                .map(i -> Check.fails(
                        "From " + map.state(start) + ", " + (steps == 1 ? "one step takes " : steps + " steps take ")
                                + map.variableNames().get(i) + " to " + Numbers.brief(to[i])
                                + (hasInnerRoot() ? ", on the root that Newton's method finds." : ".")
                                + (leaks(i) ? " The flow itself may not keep it positive." : ""),
                        Witness.orbit(map.state(start), steps)));
    }

    private boolean hasInnerRoot() {
        return Graph.nodes(map.next()).stream().anyMatch(node -> node.is(Operator.ROOT));
    }

    /** States in the window, and then ever further from it in both directions. */
    private List<double[]> states() {
        Window window = reference.window;
        List<double[]> states = new ArrayList<>(window.sample(SAMPLES));
        for (int decades : DECADES) {
            for (double[] state : window.sample(SAMPLES)) {
                states.add(Doubles.of(state.length, i -> {
                    double share =
                            (state[i] - window.side(i).lower()) / window.side(i).width();
                    double far = populations.contains(i)
                            ? window.side(i).upper() * Math.pow(10, decades * (2 * share - 1))
                            : state[i] * Math.pow(10, decades);
                    return side(i).contains(far) ? far : window.side(i).at(1 - Math.pow(10, -decades * share));
                }));
            }
        }
        return states.stream().map(Reference::rounded).filter(this::isAllowed).toList();
    }

    private boolean isAllowed(double[] state) {
        return IntStream.range(0, state.length).allMatch(i -> side(i).contains(state[i]))
                && populations.stream().allMatch(i -> state[i] > 0);
    }
}
