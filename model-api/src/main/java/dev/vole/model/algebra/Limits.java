package dev.vole.model.algebra;

import static java.util.Objects.requireNonNull;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Limits of expressions as a population falls to 0. A vanishing factor outweighs a logarithm, and any function whose own
 * limit cannot be told: nothing is done by a population that is absent.
 */
public final class Limits {
    /** Numerator and denominator may vanish together to this order. */
    private static final int MAX_CANCELLATIONS = 4;

    /** A series keeps this many terms, which gives a quotient the three derivatives that normal forms need. */
    private static final int TERMS = 4;

    /** The stages of a scheme nest their quotients, and each level multiplies the work. */
    private static final int MAX_NODES = 20_000;

    private static final Expr INFINITE = Expr.symbol("infinite#");
    private static final Expr UNKNOWN = Expr.symbol("unknown#");

    private record Quotient(Expr above, Expr below) {}

    private final Expr symbol;
    private final Map<Expr, Expr> limits = new HashMap<>();
    private int depth;

    private Limits(Expr symbol) {
        this.symbol = symbol;
    }

    /** {@return the limit as the symbols fall to 0, one after another, if it is finite and can be found} */
    public static Optional<Expr> atZero(Expr expr, List<Expr> symbols) {
        Expr limit = expr;
        for (Expr symbol : symbols) {
            limit = new Limits(symbol).of(limit);
            if (!isFinite(limit)) {
                return Optional.empty();
            }
        }
        return Optional.of(limit);
    }

    /** {@return an expression with the same first derivatives at 0, in which no quotient is 0/0 there} */
    static Expr regular(Expr expr, Expr symbol) {
        Limits limits = new Limits(symbol);
        return Graph.rewrite(List.of(expr), limits::regular).get(0);
    }

    private Expr regular(Expr node) {
        if (!isIndeterminate(node)) {
            return node;
        }
        Quotient quotient = asQuotient(node);
        for (int k = 0; k < MAX_CANCELLATIONS && isZeroOverZero(quotient); k++) {
            quotient = cancelled(quotient).orElse(quotient);
        }
        return quotient.above().over(quotient.below());
    }

    private boolean isIndeterminate(Expr node) {
        List<Expr> parts = node.operands().stream().map(this::of).toList();
        return node.is(Operator.DIVIDE)
                ? parts.get(0).equals(parts.get(1)) && (parts.get(0).isZero() || parts.contains(INFINITE))
                : node.is(Operator.MULTIPLY) && parts.contains(Expr.ZERO) && parts.contains(INFINITE);
    }

    private static boolean isFinite(Expr limit) {
        return !limit.equals(INFINITE) && !limit.equals(UNKNOWN);
    }

    private Expr of(Expr expr) {
        for (Expr node : Graph.nodes(List.of(expr), limits::containsKey)) {
            if (!limits.containsKey(node)) {
                limits.put(node, limit(node));
            }
        }
        return requireNonNull(limits.get(expr));
    }

    private Expr limit(Expr node) {
        List<Expr> parts = node.operands().stream().map(this::of).toList();
        if (parts.isEmpty()) {
            return node.equals(symbol) ? Expr.ZERO : node;
        }
        if (isIndeterminate(node)) {
            Quotient quotient = asQuotient(node);
            return node.is(Operator.MULTIPLY) && !of(quotient.below()).isZero() ? Expr.ZERO : resolve(quotient);
        }
        if (node.is(Operator.MULTIPLY) && parts.contains(Expr.ZERO)) {
            return Expr.ZERO;
        }
        if (node.is(Operator.SELECT) && parts.get(0).is(Operator.CONSTANT)) {
            return parts.get(parts.get(0).value() >= 0 ? 1 : 2);
        }
        return parts.contains(UNKNOWN)
                ? UNKNOWN
                : parts.contains(INFINITE) ? unbounded(node, parts) : plain(node, parts);
    }

    /** A power of 0 counts as 0 unless its exponent is written negative: those of population models are positive. */
    private static Expr plain(Expr node, List<Expr> parts) {
        Expr last = parts.get(parts.size() - 1);
        return switch (node.operator()) {
            case DIVIDE, LOG, LOG10 -> last.isZero() ? INFINITE : node.withOperands(parts);
            case POW ->
                parts.get(0).isZero()
                        ? (last.isNegated() || (last.symbols().isEmpty() && last.evaluate(Map.of()) < 0)
                                ? INFINITE
                                : Expr.ZERO)
                        : node.withOperands(parts);
            default -> node.withOperands(parts);
        };
    }

    private static Expr unbounded(Expr node, List<Expr> parts) {
        boolean first = parts.get(0).equals(INFINITE);
        Expr last = parts.get(parts.size() - 1);
        return switch (node.operator()) {
            case ADD, SUBTRACT -> first && last.equals(INFINITE) ? UNKNOWN : INFINITE;
            case MULTIPLY, NEGATE, ABS, SQRT, LOG, LOG10 -> INFINITE;
            case DIVIDE -> first ? INFINITE : Expr.ZERO;
            case POW -> last.equals(INFINITE) ? UNKNOWN : last.isNegated() ? Expr.ZERO : INFINITE;
            default -> UNKNOWN;
        };
    }

    /** Cancels what vanishes above and below; where that has no series, as a root has none, by l'Hôpital's rule. */
    private Expr resolve(Quotient quotient) {
        if (depth == MAX_CANCELLATIONS || limits.size() > MAX_NODES) {
            return UNKNOWN;
        }
        depth++;
        Quotient simpler = !isZeroOverZero(quotient)
                ? quotient
                : cancelled(quotient)
                        .orElseGet(() -> new Quotient(
                                quotient.above().derivative(symbol),
                                quotient.below().derivative(symbol)));
        Expr limit = of(simpler.above().over(simpler.below()));
        depth--;
        return limit;
    }

    private boolean isZeroOverZero(Quotient quotient) {
        return of(quotient.above()).isZero() && of(quotient.below()).isZero();
    }

    private Optional<Quotient> cancelled(Quotient quotient) {
        return overSymbol(quotient.above())
                .flatMap(above -> overSymbol(quotient.below()).map(below -> new Quotient(above, below)));
    }

    /** An expression that vanishes with the symbol, divided by it: exactly, or else as the start of its Taylor series. */
    private Optional<Expr> overSymbol(Expr expr) {
        return Factors.quotient(expr, symbol).or(() -> {
            Expr series = Expr.ZERO;
            Expr term = expr;
            for (int order = 1; order <= TERMS; order++) {
                term = term.derivative(symbol).over(Expr.constant(order));
                if (limits.size() > MAX_NODES || !isFinite(of(term))) {
                    return Optional.empty();
                }
                series = series.plus(of(term).times(symbol.pow(order - 1)));
            }
            return Optional.of(series);
        });
    }

    /** Over one denominator, as far as the poles at 0 go. */
    private Quotient asQuotient(Expr node) {
        Quotient a = part(node.operand(0));
        Quotient b = part(node.operand(node.operands().size() - 1));
        return switch (node.operator()) {
            case MULTIPLY -> new Quotient(a.above().times(b.above()), a.below().times(b.below()));
            case DIVIDE -> new Quotient(a.above().times(b.below()), a.below().times(b.above()));
            case NEGATE -> new Quotient(a.above().negate(), a.below());
            case ADD, SUBTRACT ->
                new Quotient(
                        Expr.of(
                                node.operator(),
                                a.above().times(b.below()),
                                b.above().times(a.below())),
                        a.below().times(b.below()));
            case POW ->
                node.operand(1).isNegated()
                        ? new Quotient(
                                Expr.ONE, node.operand(0).pow(node.operand(1).negate()))
                        : new Quotient(a.above().pow(node.operand(1)), a.below().pow(node.operand(1)));
            default -> new Quotient(node, Expr.ONE);
        };
    }

    private Quotient part(Expr node) {
        return of(node).equals(INFINITE) ? asQuotient(node) : new Quotient(node, Expr.ONE);
    }
}
