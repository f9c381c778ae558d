package dev.vole.schemes;

import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A term as a sign and whole powers of its factors, in the order in which they are written.
 *
 * @param negated whether it has a minus sign
 * @param powers the exponent of each factor, negative in the denominator
 */
record PowerProduct(boolean negated, Map<Expr, Double> powers) {
    /** Any order serves to compare terms, if it is the same in every run and blind to signs. */
    private static final Comparator<Expr> ORDER =
            Comparator.comparingInt(expr -> (expr.isNegated() ? expr.negate() : expr).hashCode());

    static PowerProduct of(Expr term) {
        boolean negated = false;
        Map<Expr, Double> powers = new LinkedHashMap<>();
        Deque<Map.Entry<Expr, Double>> pending = new ArrayDeque<>(List.of(Map.entry(term, 1.0)));
        while (!pending.isEmpty()) {
            double power = pending.element().getValue();
            Expr node = pending.pop().getKey();
            if (node.isNegated()) {
                negated ^= power % 2 != 0;
                pending.push(Map.entry(node.negate(), power));
            } else if (node.is(Operator.MULTIPLY) || node.is(Operator.DIVIDE)) {
                pending.push(Map.entry(node.operand(1), node.is(Operator.DIVIDE) ? -power : power));
                pending.push(Map.entry(node.operand(0), power));
            } else if (node.is(Operator.POW)
                    && node.operand(1).is(Operator.CONSTANT)
                    && node.operand(1).value() % 1 == 0) {
                pending.push(Map.entry(node.operand(0), power * node.operand(1).value()));
            } else {
                powers.merge(node, power, Double::sum);
            }
        }
        return new PowerProduct(negated, powers);
    }

    /** The sign, and the factors in which none of the symbols appears. */
    Expr freeOf(List<Expr> symbols) {
        Expr size = multiply(factor -> !factor.dependsOn(symbols));
        return negated ? size.negate() : size;
    }

    /** The other factors. */
    Expr dependingOn(List<Expr> symbols) {
        return multiply(factor -> factor.dependsOn(symbols));
    }

    /** The term, with the factors above and below the line cancelled. */
    Expr whole() {
        return freeOf(List.of());
    }

    private Expr multiply(Predicate<Expr> chosen) {
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        powers.forEach((factor, power) -> {
            if (chosen.test(factor)) {
                (power > 0 ? above : below).add(factor.pow(Math.abs(power)));
            }
        });
        return Expr.product(above).over(Expr.product(below));
    }

    /** One form for all the orders in which the sums and products of an expression can be written. */
    static Expr canonical(Expr expr) {
        return Graph.rewrite(List.of(expr), node -> switch (node.operator()) {
                    case ADD, SUBTRACT -> sortedSum(node);
                    case MULTIPLY, DIVIDE, POW, NEGATE -> of(node).sorted();
                    case MIN, MAX ->
                        node.withOperands(node.operands().stream().sorted(ORDER).toList());
                    default -> node;
                })
                .get(0);
    }

    /** With any leading minus sign outside, so that b - a is seen to be -(a - b). */
    private static Expr sortedSum(Expr sum) {
        List<Expr> terms = Terms.of(sum).stream().sorted(ORDER).toList();
        return !terms.isEmpty() && terms.get(0).isNegated()
                ? Expr.sum(terms.stream().map(Expr::negate).toList()).negate()
                : Expr.sum(terms);
    }

    private Expr sorted() {
        Map<Expr, Double> sorted = new LinkedHashMap<>();
        powers.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(ORDER))
                .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return new PowerProduct(negated, sorted).whole();
    }
}
