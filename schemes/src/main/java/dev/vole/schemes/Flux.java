package dev.vole.schemes;

import dev.vole.model.expr.Expr;
import java.util.Map;

/**
 * What one variable loses by one process, and what others gain by it. No part of it is ever negative.
 *
 * @param donor the position of the variable that loses
 * @param perCapita the core of the process, divided by the donor
 * @param loss the coefficient of that core in the donor's loss
 * @param gains its coefficient in the gain of each receiver
 */
record Flux(int donor, Expr perCapita, Expr loss, Map<Integer, Expr> gains) {
    /** A loss or a gain per head of the donor, as one quotient. */
    Expr perHead(Expr coefficient) {
        return PowerProduct.of(coefficient.times(perCapita)).whole();
    }
}
