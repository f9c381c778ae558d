package dev.vole.analysis.consistency;

import dev.vole.model.expr.Expr;

/**
 * One equation in which the limit of a scheme is not its flow.
 *
 * @param variable whose equation it is
 * @param limit the rate to which the scheme tends
 * @param difference that rate less the flow's
 */
public record Discrepancy(String variable, Expr limit, Expr difference) {}
