package dev.vole.analysis.persistence;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Terms;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The ways in which a positive population can reach 0 in a finite time. */
final class Positivity {
    private Positivity() {}

    /** A flow's rate where its variable is 0. To have that as a factor does not make it vanish, as x (1 - h/x) shows. */
    static Expr onFace(DynamicalSystem flow, Expr rate, Expr x) {
        Map<Expr, Expr> absent = Map.of(x, Expr.ZERO);
        Optional<Expr> growth = Factors.quotient(rate, x);
        if (growth.isEmpty()) {
            return rate.substitute(absent);
        }
        Signs signs = new Signs(flow.parameterPoints(), Set.of());
        boolean pole = Graph.nodes(List.of(growth.get())).stream()
                .filter(node ->
                        node.is(Operator.DIVIDE) || (node.is(Operator.POW) && !signs.isNonNegative(node.operand(1))))
                .map(node -> node.operand(node.is(Operator.DIVIDE) ? 1 : 0))
                .filter(divisor -> divisor.dependsOn(List.of(x)))
                .anyMatch(divisor ->
                        Fractions.reducedIfSmall(divisor.substitute(absent)).isZero());
        if (!pole) {
            return Expr.ZERO;
        }
        return Terms.tidy(Expr.sum(Terms.expand(rate, node -> !node.dependsOn(List.of(x))).stream()
                .map(term -> Fractions.reducedIfSmall(term).substitute(absent))
                .toList()));
    }

    /** Whether a map is proved to take the positive states of a region to positive states. */
    static boolean isKept(DynamicalSystem map, List<Interval> region) {
        List<Expr> state = map.stateSymbols();
        Map<Expr, Interval> ranges = map.parameterPoints();
        IntStream.range(0, state.size()).forEach(i -> ranges.put(state.get(i), region.get(i)));
        Signs signs = new Signs(ranges, Set.copyOf(state));
        return IntStream.range(0, state.size()).allMatch(i -> {
            Expr next = map.rightSides().get(i);
            return signs.isPositive(next)
                    || new Supremum(
                                    Factors.quotient(next, state.get(i))
                                            .orElse(next)
                                            .negate(),
                                    map)
                            .isNegativeOn(region);
        });
    }
}
