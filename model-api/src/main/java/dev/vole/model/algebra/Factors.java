package dev.vole.model.algebra;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Factors that can be read off the form of an expression, with nothing expanded. */
public final class Factors {
    private Factors() {}

    /** {@return g with {@code expr = symbol * g}, if the symbol is a factor of every term} */
    public static Optional<Expr> quotient(Expr expr, Expr symbol) {
        return Graph.<Optional<Expr>>fold(List.of(expr), (node, parts) -> {
                    if (node.equals(symbol) || node.isZero()) {
                        return Optional.of(node.isZero() ? node : Expr.ONE);
                    }
                    return parts.isEmpty() ? Optional.empty() : quotient(node, parts);
                })
                .get(0);
    }

    private static Optional<Expr> quotient(Expr node, List<Optional<Expr>> parts) {
        Expr a = node.operand(0);
        Expr b = node.operand(parts.size() - 1);
        Optional<Expr> first = parts.get(0);
        Optional<Expr> last = parts.get(parts.size() - 1);
        return switch (node.operator()) {
            case NEGATE -> first.map(Expr::negate);
            case ADD, SUBTRACT -> first.flatMap(p -> last.map(q -> Expr.of(node.operator(), p, q)));
            case MULTIPLY -> first.map(p -> p.times(b)).or(() -> last.map(a::times));
            case DIVIDE -> first.map(p -> p.over(b));
            case POW ->
                first.filter(p -> b.is(Operator.CONSTANT) && b.value() >= 1)
                        .map(p -> p.times(a.pow(b.minus(Expr.ONE))));
            case SELECT -> parts.get(1).flatMap(p -> last.map(q -> Expr.of(Operator.SELECT, a, p, q)));
            default -> Optional.empty();
        };
    }

    /**
     * {@return g with {@code expr = symbol * g} for a symbol of at least 0, if the expression vanishes with it} Where the
     * symbol is no factor, as in {@code 1 - exp(-x)}, g is the quotient, and at 0 its limit.
     */
    public static Optional<Expr> perCapita(Expr expr, Expr symbol) {
        Map<Expr, Expr> absent = Map.of(symbol, Expr.ZERO);
        return quotient(expr, symbol).or(() -> {
            Expr limit = expr.derivative(symbol).substitute(absent);
            // An infinite limit, as of a square root, only ever multiplies 0.
            boolean infinite = Graph.nodes(List.of(limit)).stream()
                    .anyMatch(node -> node.is(Operator.DIVIDE)
                            ? node.operand(1).isZero()
                            : node.is(Operator.POW) && node.operand(0).isZero());
            return vanishesWith(expr, symbol)
                    ? Optional.of(Expr.of(
                            Operator.SELECT,
                            symbol.negate(),
                            infinite ? Expr.ZERO : limit,
                            Differences.withoutCancellation(expr).over(symbol)))
                    : Optional.empty();
        });
    }

    /** A power of 0 counts as 0, since the exponents of population models are positive. */
    private static boolean vanishesWith(Expr expr, Expr symbol) {
        return Graph.rewrite(
                        List.of(expr),
                        node -> node.equals(symbol)
                                        || (node.is(Operator.POW)
                                                && node.operand(0).isZero())
                                ? Expr.ZERO
                                : node)
                .get(0)
                .isZero();
    }

    /** {@return {@code expr / symbol}, with the symbol cancelled where it is a factor} */
    public static Expr divide(Expr expr, Expr symbol) {
        return quotient(expr, symbol).orElseGet(() -> expr.over(symbol));
    }

    /**
     * {@return simpler expressions such that, wherever it is defined, {@code expr} vanishes exactly when one of them
     * does} Denominators, exponentials and repeated factors are dropped, and the given symbols are drawn out of sums.
     */
    public static Set<Expr> vanishing(Expr expr, List<Expr> symbols) {
        Set<Expr> factors = new LinkedHashSet<>();
        Set<Expr> seen = new HashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
        while (!pending.isEmpty()) {
            Expr node = pending.remove();
            if (seen.add(node)) {
                split(node, symbols).ifPresentOrElse(pending::addAll, () -> factors.add(node));
            }
        }
        return factors;
    }

    private static Optional<List<Expr>> split(Expr node, List<Expr> symbols) {
        return switch (node.operator()) {
            case CONSTANT -> node.isZero() ? Optional.empty() : Optional.of(List.of());
            case EXP, COSH -> Optional.of(List.of());
            case MULTIPLY -> Optional.of(node.operands());
            case NEGATE, DIVIDE, ABS, SQRT, EXPM1, SINH, TANH, ATAN -> Optional.of(List.of(node.operand(0)));
            case POW ->
                node.operand(1).is(Operator.CONSTANT)
                        ? Optional.of(node.operand(1).value() > 0 ? List.of(node.operand(0)) : List.of())
                        : Optional.empty();
            case ADD, SUBTRACT -> splitSum(node, symbols);
            default -> Optional.empty();
        };
    }

    private static Optional<List<Expr>> splitSum(Expr sum, List<Expr> symbols) {
        Expr exact = Differences.withExpm1(sum);
        if (!exact.is(sum.operator())) {
            return Optional.of(List.of(exact));
        }
        return symbols.stream()
                .flatMap(symbol -> quotient(sum, symbol).map(rest -> List.of(symbol, rest)).stream())
                .findFirst();
    }
}
