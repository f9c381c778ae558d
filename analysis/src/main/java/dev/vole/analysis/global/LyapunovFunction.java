package dev.vole.analysis.global;

import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A function V that never grows along the orbits of a flow, with the rest of the argument that one equilibrium attracts
 * them. Its formulas hold the variables, the parameters and the symbols that {@link #values} lists.
 *
 * @param equilibrium the equilibrium
 * @param totals a symbol for each total that is used, and the sum that it stands for
 * @param settling the rate of each total that is not conserved, but tends to a limit; the derivative is then that of the system
 *     in which it has, and the true one differs by too little to matter
 * @param eliminated the variables that those totals replace, in order
 * @param coordinates the symbols for the equilibrium's coordinates, with their formulas, where they have short ones
 * @param function the name of V, and its formula
 * @param weights the symbols for the weights in V, with their formulas
 * @param values the value of each symbol that is not the model's own, by name
 * @param derivative the derivative of V along orbits, as a sum of terms of which none is positive; 0 if V is conserved, and
 *     then no other orbit tends to the equilibrium
 * @param means whether the sign of some term is by the inequality of the arithmetic and geometric means
 * @param definite the variables of each quadratic form in the derivative that has cross terms
 * @param within the box in which the signs hold, if they need one; every orbit enters it for good
 * @param invariantSet LaSalle's step: the equations of an orbit on which the derivative stays 0, in the order they are found
 * @param followers the variables that converge after that, each because those before it in its rate do
 * @param conditions what the proof needs of the parameters, if that has a closed form
 * @param exact whether the equilibrium and all constants are rational, and not only enclosed in intervals
 * @param rounded whether some number is too long to write, and is rounded in the formulas
 */
public record LyapunovFunction(
        State equilibrium,
        List<Equation> totals,
        List<Equation> settling,
        List<Equation> eliminated,
        List<Equation> coordinates,
        Equation function,
        List<Equation> weights,
        Map<String, Double> values,
        Expr derivative,
        boolean means,
        List<List<String>> definite,
        Map<String, Interval> within,
        List<Deduction> invariantSet,
        List<String> followers,
        Optional<Conditions> conditions,
        boolean exact,
        boolean rounded) {

    /**
     * One equation of the largest invariant set on which the derivative of V is 0.
     *
     * @param equation a variable in terms of others
     * @param from the variable whose equation gives it when differentiated; none if the derivative of V gives it
     */
    public record Deduction(Equation equation, Optional<String> from) {}

    /**
     * Sufficient conditions for the proof, for parameters that keep their signs. If the coordinates have no formulas, the
     * equilibrium must also exist, and keep their signs.
     *
     * @param positive formulas that must be positive
     * @param fixed the parameters that must keep their values, since they are 0 or stand in an exponent
     */
    public record Conditions(List<Expr> positive, List<String> fixed) {}

    /** {@return whether V is constant along orbits, which proves that the equilibrium does not attract them} */
    public boolean isConserved() {
        return derivative.isZero();
    }

    /**
     * {@return a function that proves that an equilibrium attracts every positive start, or one that is conserved, if
     * either is found} Where totals are conserved, the starts are those with the totals of the flow's own.
     *
     * @param flow a flow that is known to keep its variables from turning negative; its rates must be rational in them
     * @param equilibrium one of its equilibria, with an exact 0 for each absent population
     * @param absorbing a side for each variable, such that every orbit enters the box for good; of use only if all are bounded
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<LyapunovFunction> ofPopulations(Flow flow, State equilibrium, List<Interval> absorbing) {
        return LyapunovSearch.run(flow, equilibrium, true, absorbing);
    }

    /**
     * {@return a function that proves that an equilibrium attracts every start of any signs, or one that is conserved, if
     * either is found}
     *
     * @param flow a flow; its rates must be rational in the variables
     * @param equilibrium one of its equilibria
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<LyapunovFunction> of(Flow flow, State equilibrium) {
        return LyapunovSearch.run(flow, equilibrium, false, Collections.nCopies(flow.dimension(), Interval.ALL));
    }
}
