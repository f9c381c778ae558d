package dev.vole.schemes;

import static dev.vole.model.DiscreteMap.STEP;
import static dev.vole.model.DynamicalSystem.TIME;

import dev.vole.model.Flow;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import java.util.List;
import java.util.Map;

/**
 * The modified Patankar schemes (Burchard, Deleersnijder and Meister 2003). That of order 1 is Euler's step with each
 * flux multiplied by x_j+/x_j, where j is its donor. That of order 2, MPRK22, takes the result as a stage y, and
 * multiplies the mean of each flux at x and y by x_j+/y_j.
 *
 * @param order 1 or 2
 */
record Patankar(int order) implements Scheme {
    @Override
    public SchemeInfo info() {
        return order == 1
                ? SchemeInfo.of(
                        "patankar",
                        1,
                        "modified Patankar-Euler: each flux times x+/x of its donor",
                        Guarantee.POSITIVITY,
                        Guarantee.EQUILIBRIA,
                        Guarantee.TOTALS)
                : SchemeInfo.of(
                        "patankar2",
                        2,
                        "MPRK22: Heun's method with Patankar weights",
                        Guarantee.POSITIVITY,
                        Guarantee.TOTALS);
    }

    @Override
    public List<Equation> equations(Flow flow) {
        List<Expr> state = flow.stateSymbols();
        ProductionDestruction system = new ProductionDestruction(flow);
        PatankarStage stage = new PatankarStage(system, StepEquations.nextSymbols(flow));
        List<Expr> first = stage.solve(supplied(state, STEP, system.sources()), STEP, (donor, rate) -> rate);
        if (order == 1) {
            return StepEquations.equations(flow, first::get);
        }
        List<Expr> predicted = stage.explicit(first);
        Map<Expr, Expr> later = Graph.pairs(state, predicted);
        later.put(TIME, TIME.plus(STEP));
        List<Expr> ratios = Vectors.combine(state, predicted, Patankar::ratio);
        List<Expr> sources = Vectors.combine(system.sources(), Graph.substitute(system.sources(), later), Expr::plus);
        Expr half = STEP.over(StepEquations.TWO);
        List<Expr> second = stage.solve(supplied(state, half, sources), half, (donor, rate) -> {
            Expr after = rate.substitute(later);
            return after.equals(rate)
                    ? rate.times(ratios.get(donor).plus(Expr.ONE))
                    : rate.times(ratios.get(donor)).plus(after);
        });
        return StepEquations.equations(flow, second::get);
    }

    private static List<Expr> supplied(List<Expr> state, Expr step, List<Expr> sources) {
        return Vectors.combine(state, sources, (x, source) -> x.plus(step.times(source)));
    }

    /** x/y. A variable that is absent in both is at rest, where the ratio is 1. */
    private static Expr ratio(Expr x, Expr y) {
        return Factors.quotient(y, x)
                .map(growth ->
                        growth.is(Operator.DIVIDE) ? growth.operand(1).over(growth.operand(0)) : Expr.ONE.over(growth))
                .orElseGet(() -> Expr.of(Operator.SELECT, y.negate(), Expr.ONE, x.over(y)));
    }

    @Override
    public List<Expr> assumptions(Flow flow) {
        return new ProductionDestruction(flow).assumptions();
    }
}
