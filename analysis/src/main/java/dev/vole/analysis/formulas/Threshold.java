package dev.vole.analysis.formulas;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The value of a parameter at which an equilibrium has an eigenvalue on the boundary of stability.
 *
 * @param type the bifurcation that this is, where the conditions hold
 * @param equilibrium the equilibrium's position in its list
 * @param formula the value, in terms of the other parameters and of the equilibrium's root if it has one
 * @param conditions what must be positive at that value
 * @param now the value at the current parameters, if it is real
 * @param occurs whether the conditions hold there, and the value is in the parameter's range and has any sign that was
 *     assumed
 */
public record Threshold(
        BifurcationType type,
        int equilibrium,
        Expr formula,
        List<Inequality> conditions,
        OptionalDouble now,
        boolean occurs) {}
