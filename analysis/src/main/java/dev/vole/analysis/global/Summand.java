package dev.vole.analysis.global;

import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A function of which V holds a positive multiple. It is 0 at the equilibrium and nowhere negative. Along orbits its
 * derivative is {@code factor * (direction . (x - x*)) * (rate(x) - rate(x*))}; with no direction it is just the rate.
 *
 * @param function the function
 * @param factor the first factor of its derivative
 * @param direction the weights of the variables in the second, by position
 * @param rate the function in the third
 * @param bounds the variables that stay bounded while it does
 * @param barrier whether its variable also stays away from 0
 * @param usual whether it is one of those that are tried first
 */
record Summand(
        Expr function,
        Expr factor,
        Map<Integer, Expr> direction,
        Expr rate,
        Set<Integer> bounds,
        boolean barrier,
        boolean usual) {

    /** The usual function of one variable: itself if it is absent, Volterra's for a population, and else a square. */
    static Summand usual(CentredFlow flow, int i) {
        Expr x = flow.variables().get(i);
        Expr star = flow.stars().get(i);
        if (flow.isAbsent(i)) {
            return new Summand(x, Expr.ONE, Map.of(), flow.rates().get(i), Set.of(i), false, true);
        }
        return flow.positive()
                ? single(
                        i, x.minus(star).minus(star.times(log(x.over(star)))), Expr.ONE, perCapita(flow, i), true, true)
                : power(flow, i, 2, true);
    }

    /** The function ln(x/x*) + x* / x - 1 of Korobeinikov (2001), for predators of Leslie's type. */
    static Summand reciprocal(CentredFlow flow, int i) {
        Expr x = flow.variables().get(i);
        Expr star = flow.stars().get(i);
        return single(
                i,
                log(x.over(star)).plus(star.over(x)).minus(Expr.ONE),
                Expr.ONE.over(x),
                perCapita(flow, i),
                true,
                false);
    }

    /** An even power of a deviation, over its exponent. */
    static Summand power(CentredFlow flow, int i, int exponent, boolean usual) {
        Expr x = flow.variables().get(i);
        Expr function = flow.deviation(i).pow(exponent).over(Expr.constant(exponent));
        Expr factor = flow.deviation(i).pow(exponent - 2);
        return flow.positive() && Factors.quotient(flow.rates().get(i), x).isPresent()
                ? single(i, function, factor.times(x), perCapita(flow, i), false, usual)
                : single(i, function, factor, flow.rates().get(i), false, usual);
    }

    /** Half the square of the deviation of a weighted sum. Among populations no weight may be negative. */
    static Summand square(CentredFlow flow, Map<Integer, Expr> direction) {
        return new Summand(
                deviation(flow, direction).pow(2).over(Expr.constant(2)),
                Expr.ONE,
                direction,
                combination(direction, flow.rates()),
                Set.of(),
                false,
                false);
    }

    /** The same summand, known to bound each variable in its direction. */
    Summand bounding() {
        return new Summand(function, factor, direction, rate, direction.keySet(), barrier, usual);
    }

    static Expr deviation(CentredFlow flow, Map<Integer, Expr> direction) {
        return combination(direction, flow.variables()).minus(combination(direction, flow.stars()));
    }

    private static Expr combination(Map<Integer, Expr> direction, List<Expr> of) {
        return Expr.sum(direction.entrySet().stream()
                .map(weight -> weight.getValue().times(of.get(weight.getKey())))
                .toList());
    }

    private static Summand single(int i, Expr function, Expr factor, Expr rate, boolean barrier, boolean usual) {
        return new Summand(function, factor, Map.of(i, Expr.ONE), rate, Set.of(i), barrier, usual);
    }

    private static Expr perCapita(CentredFlow flow, int i) {
        Expr x = flow.variables().get(i);
        return Factors.quotient(flow.rates().get(i), x)
                .orElse(flow.rates().get(i).over(x));
    }

    private static Expr log(Expr argument) {
        return Expr.of(Operator.LOG, argument);
    }

    Expr derivative(CentredFlow flow) {
        return direction.isEmpty()
                ? rate
                : factor.times(deviation(flow, direction)).times(rate.minus(flow.atRest(rate)));
    }
}
