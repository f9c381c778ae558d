package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import java.util.List;

/** Kahan's step x+ = x + dt (I - dt J/2)^-1 f, written as the linear equations that it solves (Kahan and Li 1997). */
final class Kahan implements Scheme {
    @Override
    public SchemeInfo info() {
        return SchemeInfo.of(
                        "kahan",
                        2,
                        "linearly implicit: x+ = x + dt (I - dt J/2)^-1 f",
                        Guarantee.EQUILIBRIA,
                        Guarantee.STABILITY)
                .but("it has poles where 2/dt is an eigenvalue of the Jacobian");
    }

    @Override
    public List<Equation> equations(Flow flow) {
        List<Expr> state = flow.stateSymbols();
        List<Expr> rates = StepEquations.atHalfStep(flow.rates());
        List<Expr> corrections = Vectors.multiply(
                Derivatives.jacobian(rates, state),
                Vectors.combine(StepEquations.nextSymbols(flow), state, Expr::minus));
        return StepEquations.equations(
                flow,
                i -> state.get(i)
                        .plus(DiscreteMap.STEP.times(
                                rates.get(i).plus(corrections.get(i).over(StepEquations.TWO)))));
    }
}
