package dev.vole.model;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;

/**
 * The value that a variable had some time ago.
 *
 * @param variable the variable's symbol
 * @param delay how long ago, in the parameters
 */
public record Lag(Expr variable, Expr delay) {
    /** {@return the symbol that stands for it in a rate, which is named as a model file writes it} */
    public Expr symbol() {
        return Expr.symbol(variable.name() + "(t - " + (isSum() ? "(" + delay + ")" : delay) + ")");
    }

    private boolean isSum() {
        return delay.is(Operator.ADD)
                || delay.is(Operator.SUBTRACT)
                || delay.toString().startsWith("-");
    }
}
