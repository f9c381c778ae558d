package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.List;

/** Rewrites expressions into operations that the processor does directly, or without cancellation. */
final class Lowering {
    /** Beyond this, repeated multiplication loses more accuracy than it is worth. */
    private static final int LARGEST_MULTIPLIED_POWER = 16;

    private Lowering() {}

    static List<Expr> apply(List<Expr> outputs) {
        return Graph.rewrite(outputs, node -> node.is(Operator.SUBTRACT) ? difference(node) : power(node));
    }

    /** Taken as typed, 1 - exp(-a P) is 0 for P below 1e-16, and a rare parasitoid would never come back. */
    private static Expr difference(Expr node) {
        Expr a = node.operand(0);
        Expr b = node.operand(1);
        if (a.equals(Expr.ONE) && b.is(Operator.EXP)) {
            return Expr.of(Operator.EXPM1, b.operand(0)).negate();
        }
        return b.equals(Expr.ONE) && a.is(Operator.EXP) ? Expr.of(Operator.EXPM1, a.operand(0)) : node;
    }

    private static Expr power(Expr node) {
        if (!node.is(Operator.POW) || !node.operand(1).is(Operator.CONSTANT)) {
            return node;
        }
        double exponent = node.operand(1).value();
        if (exponent != Math.rint(exponent) || Math.abs(exponent) > LARGEST_MULTIPLIED_POWER) {
            return node;
        }
        Expr power = multiplyOut(node.operand(0), (int) Math.abs(exponent));
        return exponent < 0 ? Expr.ONE.over(power) : power;
    }

    private static Expr multiplyOut(Expr base, int exponent) {
        if (exponent == 0) {
            return Expr.ONE;
        }
        Expr half = multiplyOut(base, exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(base);
    }
}
