package dev.vole.schemes;

import dev.vole.model.Flow;
import dev.vole.model.algebra.Terms;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One term of a rate, as a coefficient times a core: in {@code -beta*S*I/N}, {@code -beta/N} times {@code S*I}.
 *
 * @param variable the position of the variable in whose rate it stands
 * @param coefficient its sign and the factors that are free of the state
 * @param core the other factors, written in the same way in all the terms that share them
 */
record Term(int variable, Expr coefficient, Expr core) {
    /**
     * The terms of all the rates. Sums are multiplied out, but for a difference that has a sign as a whole, such as
     * {@code 1 - p} or {@code 1 - exp(-x)}.
     */
    static List<Term> allOf(Flow flow, Signs signs) {
        List<Expr> state = flow.stateSymbols();
        Map<Expr, Expr> spellings = new HashMap<>();
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < flow.dimension(); i++) {
            for (Expr term : Terms.expand(
                    flow.rates().get(i),
                    node -> isDifference(node, signs) && (!node.dependsOn(state) || signs.isFixed(node)))) {
                PowerProduct product = PowerProduct.of(term);
                Expr core = product.dependingOn(state);
                Expr key = PowerProduct.canonical(core);
                Expr spelling = spellings.computeIfAbsent(key.isNegated() ? key.negate() : key, unseen -> core);
                Expr coefficient = product.freeOf(state);
                if (!coefficient.isZero()) {
                    boolean opposite = !PowerProduct.canonical(spelling).equals(key);
                    terms.add(new Term(i, opposite ? coefficient.negate() : coefficient, spelling));
                }
            }
        }
        return terms;
    }

    private static boolean isDifference(Expr node, Signs signs) {
        return (node.is(Operator.ADD) || node.is(Operator.SUBTRACT))
                && !Terms.of(node).stream().allMatch(signs::isNonNegative)
                && !Terms.of(node.negate()).stream().allMatch(signs::isNonNegative);
    }

    Expr value() {
        return coefficient.times(core);
    }

    /** Whether the other is this term with the opposite sign, in whichever rate. */
    boolean cancels(Term other) {
        return core.equals(other.core)
                && PowerProduct.canonical(coefficient).equals(PowerProduct.canonical(other.coefficient.negate()));
    }
}
