package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import java.util.List;

/** x+ = x + dt (f(x) + f(x+))/2. Its multipliers (1 + dt mu/2)/(1 - dt mu/2) are stable exactly when mu is. */
final class Trapezoid implements Scheme {
    @Override
    public SchemeInfo info() {
        return SchemeInfo.of(
                        "trapezoid",
                        2,
                        "implicit: x+ = x + dt (f(x) + f(x+))/2",
                        Guarantee.EQUILIBRIA,
                        Guarantee.STABILITY)
                .but("at a long step its equations can have no root or several");
    }

    @Override
    public List<Equation> equations(Flow flow) {
        List<Expr> sums = Vectors.combine(flow.rates(), StepEquations.ratesAtNext(flow), Expr::plus);
        return StepEquations.equations(
                flow,
                i -> flow.stateSymbols()
                        .get(i)
                        .plus(DiscreteMap.STEP.over(StepEquations.TWO).times(sums.get(i))));
    }
}
