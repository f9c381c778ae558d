package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.List;

/** x+ = x + dt f(x+). */
final class BackwardEuler implements Scheme {
    @Override
    public SchemeInfo info() {
        return SchemeInfo.of("backward-euler", 1, "implicit: x+ = x + dt f(x+)", Guarantee.EQUILIBRIA)
                .but(
                        "it damps oscillations that are real, and at a long step its equations can have no root or several");
    }

    @Override
    public List<Equation> equations(Flow flow) {
        List<Expr> later = StepEquations.ratesAtNext(flow);
        return StepEquations.equations(
                flow, i -> flow.stateSymbols().get(i).plus(DiscreteMap.STEP.times(later.get(i))));
    }
}
