package dev.vole.model.algebra;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An expression as a sum of terms, each carrying its own sign. */
public final class Terms {
    /** A product that would give more terms than this is left whole. */
    private static final int MAX_TERMS = 500;

    private Terms() {}

    /** {@return the terms of a sum, with no product multiplied out} */
    public static List<Expr> of(Expr expr) {
        List<Expr> terms = new ArrayList<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
        while (!pending.isEmpty()) {
            Expr term = pending.pop();
            boolean negated = term.is(Operator.NEGATE);
            Expr body = negated ? term.operand(0) : term;
            if (body.is(Operator.ADD) || body.is(Operator.SUBTRACT)) {
                pending.push(negated == body.is(Operator.ADD) ? body.operand(1).negate() : body.operand(1));
                pending.push(negated ? body.operand(0).negate() : body.operand(0));
            } else if (!term.isZero()) {
                terms.add(term);
            }
        }
        return terms;
    }

    /** {@return the terms of an expression with its products multiplied out, but for the factors to be kept whole} */
    public static List<Expr> expand(Expr expr, Predicate<Expr> keepWhole) {
        return Graph.<List<Expr>>fold(List.of(expr), (node, parts) -> {
                    List<Expr> terms =
                            multiplyOut(node, parts).limit(MAX_TERMS + 1).toList();
                    return terms.size() == 1 || terms.size() > MAX_TERMS || keepWhole.test(node)
                            ? List.of(node)
                            : terms;
                })
                .get(0);
    }

    private static Stream<Expr> multiplyOut(Expr node, List<List<Expr>> parts) {
        return switch (node.operator()) {
            case ADD -> Stream.concat(parts.get(0).stream(), parts.get(1).stream());
            case SUBTRACT ->
                Stream.concat(parts.get(0).stream(), parts.get(1).stream().map(Expr::negate));
            case NEGATE -> parts.get(0).stream().map(Expr::negate);
            case MULTIPLY ->
                parts.get(0).stream().flatMap(a -> parts.get(1).stream().map(a::times));
            case DIVIDE -> parts.get(0).stream().map(a -> a.over(node.operand(1)));
            default -> Stream.of(node);
        };
    }

    /** {@return the same sum as a person would write it: opposite terms cancelled, and the added ones first} */
    public static Expr tidy(Expr expr) {
        List<Expr> terms = new ArrayList<>();
        for (Expr term : of(expr)) {
            if (!terms.remove(term.negate())) {
                terms.add(term);
            }
        }
        terms.sort(Comparator.comparing(Expr::isNegated));
        return !terms.isEmpty() && terms.get(0).isNegated()
                ? Expr.sum(terms.stream().map(Expr::negate).toList()).negate()
                : Expr.sum(terms);
    }

    /** {@return the expression with every sum in it tidied} */
    public static Expr tidyAll(Expr expr) {
        return Graph.rewrite(List.of(expr), Terms::tidy).get(0);
    }
}
