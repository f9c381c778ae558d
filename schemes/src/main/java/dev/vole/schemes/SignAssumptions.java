package dev.vole.schemes;

import dev.vole.model.Flow;
import dev.vole.model.Variable;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The signs in a flow's rates. One that rests on a parameter's value, and on no declared range, is an assumption. */
final class SignAssumptions {
    private final Flow flow;
    private final Signs now;
    private final List<Expr> assumed = new ArrayList<>();

    SignAssumptions(Flow flow) {
        this.flow = flow;
        Map<Expr, Interval> current = flow.parameterPoints();
        flow.parameters().stream()
                .filter(parameter -> !parameter.range().equals(Interval.ALL))
                .forEach(parameter -> current.put(parameter.symbol(), parameter.range()));
        this.now = new Signs(current, Set.of());
        assumeWithin(flow.rates());
    }

    /** From the inside out, takes each part that is free of the state to keep the sign that it has now. */
    void assumeWithin(List<Expr> expressions) {
        for (Expr node : Graph.nodes(expressions)) {
            if (!node.dependsOn(flow.stateSymbols())
                    && now.isFixed(node)
                    && !onOrthant().isFixed(node)) {
                assumed.add(now.isNonNegative(node) ? node : node.negate());
            }
        }
    }

    /** What is known at all non-negative states. */
    Signs onOrthant() {
        return signs(assumed, false);
    }

    /** What is known at the non-negative states of the domain. */
    Signs onDomain() {
        return signs(assumed, true);
    }

    /** The assumptions without which some of the terms could be negative on the domain. */
    List<Expr> neededFor(List<Expr> terms) {
        List<Expr> needed = new ArrayList<>(assumed);
        for (Expr candidate : assumed) {
            List<Expr> others =
                    needed.stream().filter(other -> !other.equals(candidate)).toList();
            if (terms.stream().allMatch(signs(others, true)::isNonNegative)) {
                needed.remove(candidate);
            }
        }
        return List.copyOf(needed);
    }

    private Signs signs(List<Expr> nonNegative, boolean withinDomain) {
        Map<Expr, Interval> ranges = new HashMap<>();
        flow.parameters().forEach(parameter -> ranges.put(parameter.symbol(), parameter.range()));
        for (Expr expr : nonNegative) {
            ranges.put(expr, Interval.NON_NEGATIVE);
            ranges.put(expr.negate(), Interval.NON_NEGATIVE.negate());
        }
        for (Variable variable : flow.variables()) {
            // An edge that moves with a parameter proves nothing for its other values.
            double upper = variable.upper()
                    .filter(edge -> withinDomain && edge.symbols().isEmpty())
                    .map(edge -> Math.max(0, edge.evaluate(Map.of())))
                    .orElse(Double.POSITIVE_INFINITY);
            ranges.put(variable.symbol(), new Interval(0, upper));
        }
        return new Signs(ranges, Set.of());
    }
}
