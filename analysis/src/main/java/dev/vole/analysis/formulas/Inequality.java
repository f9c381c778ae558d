package dev.vole.analysis.formulas;

import dev.vole.model.expr.Expr;

/**
 * A formula that must be positive.
 *
 * @param meaning what it stands for
 * @param formula the formula, without its factors of known sign: 1 if it always holds, and -1 or 0 if it never does
 */
public record Inequality(String meaning, Expr formula) {}
