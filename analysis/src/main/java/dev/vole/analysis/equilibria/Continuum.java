package dev.vole.analysis.equilibria;

import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import java.util.List;

/**
 * A curve or surface that consists of equilibria, as where a quantity is conserved. None of them is hyperbolic.
 *
 * @param dimension 1 for a curve, 2 for a surface
 * @param conditions expressions that vanish on it
 * @param member one of its points
 */
public record Continuum(int dimension, List<Expr> conditions, State member) {}
