package dev.vole.model.piecewise;

import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A {@link Transition} in formulas of the state just before it.
 *
 * @param state the symbols of the state
 * @param after the state just after
 * @param border what vanishes at that instant
 * @param ratesBefore the rates just before
 * @param ratesAfter the rates just after
 */
public record Jump(List<Expr> state, List<Expr> after, Expr border, List<Expr> ratesBefore, List<Expr> ratesAfter) {
    /**
     * {@return a tangent vector just after, given its entries just before and those for any parameters} A neighbouring
     * orbit meets the border later by a delay d, during which it moves on as before and not as after. So the tangent v
     * becomes DR (v + f d) - f' d, for the reset R and the rates f and f' (Aizerman and Gantmakher 1958).
     */
    public List<Expr> push(Map<Expr, Expr> tangent) {
        Map<Expr, Expr> motion = PiecewiseFlow.motion(state, ratesBefore);
        List<Expr> only = List.of(border);
        Expr delay = Derivatives.along(only, tangent)
                .get(0)
                .over(Derivatives.along(only, motion).get(0))
                .negate();
        Map<Expr, Expr> atBorder = new HashMap<>(tangent);
        motion.forEach((symbol, rate) -> atBorder.merge(symbol, rate.times(delay), Expr::plus));
        return Vectors.combine(
                Derivatives.along(after, atBorder), ratesAfter, (moved, rate) -> moved.minus(rate.times(delay)));
    }
}
