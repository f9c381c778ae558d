package dev.vole.analysis.persistence;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Factors;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shows that a variable of a flow cannot reach infinity in a finite time, because it grows at most exponentially. An eventual
 * bound on another variable says only that this one is finite: it may be of any size before it falls.
 */
final class BlowUp {
    private final DynamicalSystem flow;
    private final Expr variable;
    private final List<Interval> states;

    /** The variables that may grow without a bound, as far as is known. */
    private final List<Expr> unbounded;

    private BlowUp(DynamicalSystem flow, int variable, List<Interval> region, List<Interval> box) {
        this.flow = flow;
        this.variable = flow.stateSymbols().get(variable);
        this.states = Supremum.with(region, variable, new Interval(1, Double.POSITIVE_INFINITY));
        this.unbounded = IntStream.range(0, box.size())
                .filter(i -> !box.get(i).isBounded())
                .mapToObj(flow.stateSymbols()::get)
                .toList();
    }

    /** Whether it is ruled out for orbits that keep to a region and approach a box. */
    static boolean isExcluded(DynamicalSystem flow, int variable, List<Interval> region, List<Interval> box) {
        return box.get(variable).isBounded()
                || new BlowUp(flow, variable, region, box).isSlow(flow.rates().get(variable));
    }

    private boolean isSlow(Expr rate) {
        return hasCeiling(Factors.divide(rate, variable))
                || Terms.expand(rate, node -> !node.dependsOn(unbounded)).stream()
                        .map(term -> Factors.divide(term, variable))
                        .allMatch(term -> isBounded(term) || hasCeiling(term));
    }

    private boolean hasCeiling(Expr expr) {
        return new Supremum(expr, flow).over(states, Double.MAX_VALUE) < Double.MAX_VALUE;
    }

    /** Whether an expression is bounded along each orbit, while the variable is at least 1. */
    private boolean isBounded(Expr expr) {
        if (expr.dependsOn(unbounded)) {
            if (expr.is(Operator.NEGATE) || expr.is(Operator.MULTIPLY)) {
                return expr.operands().stream().allMatch(this::isBounded);
            }
            if (expr.is(Operator.DIVIDE) && !expr.operand(0).equals(Expr.ONE)) {
                return isBounded(expr.operand(0)) && isBounded(Expr.ONE.over(expr.operand(1)));
            }
        } else if (new Supremum(expr, flow).isContinuousOn(states)) {
            return true;
        }
        return hasCeiling(expr) && hasCeiling(expr.negate());
    }
}
