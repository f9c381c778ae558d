package dev.vole.analysis.epidemics;

import dev.vole.model.expr.Expr;
import java.util.Optional;

/**
 * The normalised sensitivity index (p/R₀) ∂R₀/∂p of Chitnis, Hyman and Cushing (2008). It includes what the parameter does
 * to the disease-free state.
 *
 * @param parameter the parameter p
 * @param index the index at the current values
 * @param formula the index in general, if R₀ is a rational function or a root of one
 */
public record Sensitivity(String parameter, double index, Optional<Expr> formula) {}
