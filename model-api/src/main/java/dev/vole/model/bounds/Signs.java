package dev.vole.model.bounds;

import dev.vole.model.algebra.Differences;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proves signs from the form of an expression. Unlike plain intervals it tells positive from non-negative, and it can
 * be told the range of any subexpression. What it proves holds wherever the expression is defined.
 */
public final class Signs {
    private record Bound(Interval range, boolean nonzero) {}

    private final Map<Expr, Interval> ranges;
    private final Set<Expr> nonzero;

    /**
     * Starts from what is known.
     *
     * @param ranges the ranges of some symbols or subexpressions; other symbols may be anything
     * @param nonzero those known not to vanish
     */
    public Signs(Map<Expr, Interval> ranges, Set<Expr> nonzero) {
        this.ranges = new HashMap<>();
        ranges.forEach((expr, range) -> this.ranges.put(Differences.withoutCancellation(expr), range));
        this.nonzero = Set.copyOf(nonzero);
    }

    /** {@return whether an expression is proved to be above 0} */
    public boolean isPositive(Expr expr) {
        Bound bound = bound(expr);
        return bound.nonzero() && bound.range().lower() >= 0;
    }

    /** {@return whether an expression is proved to be at least 0} */
    public boolean isNonNegative(Expr expr) {
        return bound(expr).range().lower() >= 0;
    }

    /** {@return whether an expression is proved never to take both signs} */
    public boolean isFixed(Expr expr) {
        Interval range = bound(expr).range();
        return range.lower() >= 0 || range.upper() <= 0;
    }

    private Bound bound(Expr expr) {
        return Graph.<Bound>fold(List.of(Differences.withoutCancellation(expr)), (node, parts) -> {
                    Interval range = range(node, parts).intersect(ranges.getOrDefault(node, Interval.ALL));
                    return new Bound(range, !range.contains(0) || nonzero.contains(node) || staysOffZero(node, parts));
                })
                .get(0);
    }

    private static Interval range(Expr node, List<Bound> parts) {
        return switch (node.operator()) {
            case CONSTANT -> Interval.point(node.value());
            case SYMBOL, LINEAR_SOLVE, ROOT, COMPONENT, CALL -> Interval.ALL;
            case SELECT ->
                IntervalFunction.select(
                        parts.get(0).range(), parts.get(1).range(), parts.get(2).range());

            default ->
                Elementary.range(
                        node.operator(),
                        parts.get(0).range(),
                        parts.get(parts.size() - 1).range());
        };
    }

    private static boolean staysOffZero(Expr node, List<Bound> parts) {
        return switch (node.operator()) {
            case EXP -> true;
            case NEGATE, DIVIDE, POW, ABS, SQRT, EXPM1, SINH, TANH, ATAN ->
                parts.get(0).nonzero();
            case MULTIPLY -> parts.get(0).nonzero() && parts.get(1).nonzero();
            case ADD -> cannotCancel(parts.get(0), parts.get(1));
            case SUBTRACT ->
                cannotCancel(
                        parts.get(0),
                        new Bound(parts.get(1).range().negate(), parts.get(1).nonzero()));
            default -> false;
        };
    }

    private static boolean cannotCancel(Bound a, Bound b) {
        Interval both = a.range().hull(b.range());
        return (a.nonzero() || b.nonzero()) && (both.lower() >= 0 || both.upper() <= 0);
    }
}
