package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.List;

/** Piecewise constant argument: each per-capita rate is frozen for a step, so x+ = x exp(dt f/x). */
final class PiecewiseConstantArgument implements Scheme {
    @Override
    public SchemeInfo info() {
        return SchemeInfo.of(
                        "piecewise",
                        1,
                        "piecewise constant argument: x+ = x exp(dt f/x)",
                        Guarantee.POSITIVITY,
                        Guarantee.EQUILIBRIA)
                .but("it has no value where a variable with an inflow is 0, and can overflow near there");
    }

    @Override
    public List<Equation> equations(Flow flow) {
        return StepEquations.equations(flow, i -> {
            Expr x = flow.stateSymbols().get(i);
            Expr growth = Factors.perCapita(flow.rates().get(i), x)
                    .orElse(flow.rates().get(i).over(x));
            return x.times(Expr.of(Operator.EXP, DiscreteMap.STEP.times(growth)));
        });
    }
}
