package dev.vole.analysis.formulas;

import dev.vole.model.State;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Optional;

/**
 * One equilibrium, or one family of them, in terms of the parameters.
 *
 * @param state each variable's value; with no closed form, in terms of the root
 * @param root where one variable is a root of an equation that is not linear: that variable, and what vanishes at it.
 *     The Jacobian and the conditions are then in terms of that variable too
 * @param existence the conditions under which its populations are real and positive
 * @param now its states in the domain at the current parameter values
 * @param linearization its Jacobian and its conditions of stability, unless those could not be derived
 * @param turing when diffusion destabilises it, for two species that act on each other there
 * @param delays how delays act there, if any does; the linearisation is then that with present values in place of lagged ones
 */
public record EquilibriumFormula(
        List<Expr> state,
        Optional<Equation> root,
        List<Inequality> existence,
        List<State> now,
        Optional<Linear> linearization,
        Optional<TuringConditions> turing,
        Optional<DelayConditions> delays) {
    /**
     * Creates the formula of an equilibrium without diffusion or delays.
     *
     * @param state each variable's value; with no closed form, in terms of the root
     * @param root the variable that is a root of an equation that is not linear, and what vanishes at it
     * @param existence the conditions under which its populations are real and positive
     * @param now its states in the domain at the current parameter values
     * @param linearization its Jacobian and its conditions of stability, unless those could not be derived
     */
    public EquilibriumFormula(
            List<Expr> state,
            Optional<Equation> root,
            List<Inequality> existence,
            List<State> now,
            Optional<Linear> linearization) {
        this(state, root, existence, now, linearization, Optional.empty(), Optional.empty());
    }
    /**
     * The linear behaviour.
     *
     * @param jacobian the Jacobian by rows; for a map, that of the whole step
     * @param trace its trace
     * @param determinant its determinant
     * @param stability the Routh-Hurwitz or Jury conditions, given that the equilibrium exists: all hold at a sink
     */
    public record Linear(List<Expr> jacobian, Expr trace, Expr determinant, List<Inequality> stability) {}
}
