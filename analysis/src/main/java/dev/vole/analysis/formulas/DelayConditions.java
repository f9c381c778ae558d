package dev.vole.analysis.formulas;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Optional;

/**
 * How delays act at an equilibrium. With one delay τ and up to two variables that feel it, the characteristic function is
 * P(λ) + Q(λ) exp(-λτ). It has the root iω only if |P(iω)| = |Q(iω)|, and ωτ is then the angle of -Q/P.
 *
 * @param root the symbol of a characteristic root
 * @param characteristic what vanishes at the roots
 * @param frequencies where there is such an equation: the symbol ω, and the polynomial |P|² - |Q|² in it
 * @param harmless whether that polynomial is proved to have no positive root, so that no root ever crosses the imaginary axis
 *     but at 0
 * @param crossings one for each of its roots that can be positive, the highest first
 */
public record DelayConditions(
        Expr root, Expr characteristic, Optional<Equation> frequencies, boolean harmless, List<Crossing> crossings) {
    /**
     * Where a pair of roots lies on the imaginary axis.
     *
     * @param frequency their frequency ω
     * @param delay the least such delay; the others exceed it by multiples of 2π/ω
     * @param destabilising whether the pair crosses to the right as the delay rises and the coefficients are held
     * @param conditions what must be positive for these formulas to hold
     */
    public record Crossing(Expr frequency, Expr delay, boolean destabilising, List<Inequality> conditions) {}
}
