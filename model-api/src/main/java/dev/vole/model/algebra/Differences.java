package dev.vole.model.algebra;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.List;

/** Rewrites a small difference of large values so that nothing cancels in floating point. */
public final class Differences {
    private Differences() {}

    /** A node is {@code start + change}, where {@code start} is its value at a zero step. */
    private record Split(Expr start, Expr change) {}

    /**
     * {@return {@code expr / step}} If the expression vanishes with the step, as {@code x*exp(dt*g) - x} does, the
     * result keeps full relative accuracy however small the step is.
     */
    public static Expr perStep(Expr expr, Expr step) {
        if (step.equals(Expr.ONE)) {
            return expr;
        }
        Split whole = Graph.<Split>fold(List.of(expr), (node, parts) -> {
                    if (node.equals(step)) {
                        return new Split(Expr.ZERO, step);
                    }
                    Expr start =
                            node.withOperands(parts.stream().map(Split::start).toList());
                    return new Split(start, start.equals(node) ? Expr.ZERO : change(node, start, parts));
                })
                .get(0);
        Expr exact = whole.start().isZero() ? whole.change() : expr;
        return Factors.divide(withoutCancellation(exact), step);
    }

    /** {@return the expression with {@code expm1} for each {@code exp(a) - 1} and {@code 1 - exp(a)}} */
    public static Expr withoutCancellation(Expr expr) {
        return Graph.rewrite(List.of(expr), Differences::withExpm1).get(0);
    }

    private static Expr change(Expr node, Expr start, List<Split> parts) {
        Split a = parts.get(0);
        Split b = parts.get(parts.size() - 1);
        Expr last = node.operand(parts.size() - 1);
        return switch (node.operator()) {
            case ADD, SUBTRACT -> Expr.of(node.operator(), a.change(), b.change());
            case NEGATE -> a.change().negate();
            case MULTIPLY ->
                start.isZero() ? node : a.change().times(last).plus(a.start().times(b.change()));
            case DIVIDE -> a.change().minus(start.times(b.change())).over(last);
            case EXP -> start.times(Expr.of(Operator.EXPM1, a.change()));
            default -> node.minus(start);
        };
    }

    /** Turns {@code exp(a) - 1} and {@code 1 - exp(a)} into {@code expm1}; leaves any other node. */
    static Expr withExpm1(Expr node) {
        if (!node.is(Operator.SUBTRACT)) {
            return node;
        }
        Expr a = node.operand(0);
        Expr b = node.operand(1);
        if (a.is(Operator.EXP) && b.equals(Expr.ONE)) {
            return Expr.of(Operator.EXPM1, a.operand(0));
        }
        return b.is(Operator.EXP) && a.equals(Expr.ONE)
                ? Expr.of(Operator.EXPM1, b.operand(0)).negate()
                : node;
    }
}
