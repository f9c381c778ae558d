package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.List;

/**
 * Sines and cosines written out in arithmetic, which HotSpot vectorises as it does not {@link Math#sin}. They are within
 * 1e-15 up to an argument of 2e8, and beyond that within the rounding of the argument itself, as long as that is below 1.
 *
 * <p>With x = k pi + r and |r| at most pi/2, sin x = (-1)^k sin r, and the same holds for cos x with x = (k - 1/2) pi + r
 * (Cody and Waite 1980). Taylor's series of sin r is summed until its terms are below rounding.
 */
final class Sines {
    /** Pi in three parts, the first two so short that their products with a half-integer below 2^26 are exact. */
    private static final double[] PI = {0x1.921fb5p1, 0x1.110b46p-25, 0x1.1a62633145c07p-53};

    /** Adding this and taking it away rounds to a whole number. */
    private static final Expr ROUNDER = Expr.constant(0x1.8p52);

    private static final Expr HALF = Expr.constant(0.5);
    private static final int DEGREE = 21;

    private Sines() {}

    static List<Expr> writeOut(List<Expr> outputs, List<Expr> inputs) {
        return Graph.rewrite(
                outputs,
                node -> (node.is(Operator.SIN) || node.is(Operator.COS)) && node.dependsOn(inputs)
                        ? sine(node.operand(0), node.is(Operator.SIN) ? Expr.ZERO : HALF)
                        : node);
    }

    /** The sine of x plus some half-turns. */
    private static Expr sine(Expr x, Expr halfTurns) {
        Expr k = round(x.times(Expr.constant(1 / Math.PI)).plus(halfTurns));
        Expr r = x;
        for (double part : PI) {
            r = r.minus(k.minus(halfTurns).times(Expr.constant(part)));
        }

        Expr half = k.times(HALF);
        Expr sign = Expr.ONE.minus(Expr.constant(4).times(Expr.of(Operator.ABS, half.minus(round(half)))));
        Expr square = r.times(r);
        Expr tail = Expr.ZERO;
        for (int power = DEGREE; power > 1; power -= 2) {
            tail = tail.plus(Expr.constant(coefficient(power))).times(square);
        }
        return r.plus(r.times(tail)).times(sign);
    }

    private static double coefficient(int power) {
        return power == 1 ? 1 : -coefficient(power - 2) / (power * (power - 1));
    }

    private static Expr round(Expr x) {
        return x.plus(ROUNDER).minus(ROUNDER);
    }
}
