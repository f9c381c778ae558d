package dev.vole.analysis.persistence;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.dynamics.Jumps;
import dev.vole.model.Flow;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Stages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The criterion of Bendixson and Dulac: a planar flow has no cycle where the divergence of B f keeps one sign. */
final class Dulac {
    private Dulac() {}

    /** A multiplier B that works inside a box of positive states. Those tried are 1 or a denominator, over x^a y^b. */
    static Optional<Certificate.DulacMultiplier> multiplier(Flow flow, List<Interval> box) {
        if (Jumps.in(flow)) {
            // A jump is a source or a sink of area that the derivatives do not show.
            return Optional.empty();
        }
        Expr x = flow.stateSymbols().get(0);
        Expr y = flow.stateSymbols().get(1);
        List<Interval> positive =
                box.stream().map(Interval.NON_NEGATIVE::intersect).toList();
        Map<Expr, Interval> ranges = flow.parameterPoints();
        ranges.putAll(Map.of(x, positive.get(0), y, positive.get(1)));
        Signs signs = new Signs(ranges, Set.of(x, y));
        Stream<Expr> numerators = Stream.concat(
                Stream.of(Expr.ONE),
                Graph.nodes(flow.rates()).stream()
                        .filter(node -> node.is(Operator.DIVIDE))
                        .map(quotient -> quotient.operand(1))
                        .filter(divisor -> divisor.dependsOn(flow.stateSymbols())
                                && !divisor.is(Operator.SYMBOL)
                                && signs.isPositive(divisor))
                        .distinct());
        List<Expr> divisors = List.of(Expr.ONE, x.times(y), x, y, x.pow(2).times(y), x.times(y.pow(2)));
        return numerators
                .flatMap(numerator -> divisors.stream().map(numerator::over))
                .map(multiplier -> Map.entry(
                        multiplier,
                        Fractions.reducedIfSmall(multiplier
                                .times(flow.rates().get(0))
                                .derivative(x)
                                .plus(multiplier.times(flow.rates().get(1)).derivative(y)))))
                .filter(tried -> !tried.getValue().isZero() && keepsSign(tried.getValue(), flow, positive, signs))
                .findFirst()
                .map(found -> new Certificate.DulacMultiplier(
                        found.getKey(), inFactors(found.getValue(), flow), Comparison.named(flow, positive)));
    }

    /** The sign is plain to see from the factors. */
    private static Expr inFactors(Expr divergence, Flow flow) {
        try {
            return new Simplifier(flow.valuesByName()).of(Fractions.factored(divergence));
        } catch (ArithmeticException e) {
            Stages.recovered("A divergence is given as it was derived", e);
            return divergence;
        }
    }

    private static boolean keepsSign(Expr divergence, Flow flow, List<Interval> box, Signs signs) {
        try {
            Fractions.Product product = Fractions.factored(divergence);
            return product.powers().entrySet().stream()
                    .allMatch(power -> (power.getValue() > 0 && power.getValue() % 2 == 0)
                            || Stream.of(power.getKey(), power.getKey().negate())
                                    .anyMatch(factor ->
                                            signs.isPositive(factor) || new Supremum(factor, flow).isNegativeOn(box)));
        } catch (ArithmeticException e) {
            Stages.recovered("A Dulac function was passed over", e);
            return false;
        }
    }
}
