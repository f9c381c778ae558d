package dev.vole.model.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** An expression as a sum of terms, each carrying its own sign. */
public final class Terms {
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

    /** {@return whether a term is written with a minus sign} */
    public static boolean isNegated(Expr term) {
        return Identities.isNegated(term);
    }

    /** {@return the same sum as a person would write it: opposite terms cancelled, and the added ones first} */
    public static Expr tidy(Expr expr) {
        List<Expr> terms = new ArrayList<>();
        for (Expr term : of(expr)) {
            if (!terms.remove(term.negate())) {
                terms.add(term);
            }
        }
        terms.sort(Comparator.comparing(Terms::isNegated));
        return !terms.isEmpty() && isNegated(terms.get(0))
                ? Expr.sum(terms.stream().map(Expr::negate).toList()).negate()
                : Expr.sum(terms);
    }

    /** {@return the expression with every sum in it tidied} */
    public static Expr tidyAll(Expr expr) {
        return Graph.rewrite(List.of(expr), Terms::tidy).get(0);
    }
}
