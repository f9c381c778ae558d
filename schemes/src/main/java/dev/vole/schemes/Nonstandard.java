package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.List;

/**
 * The nonstandard scheme of Mickens (1994): with f = P - x D, gains count at the old state and losses at the new, so
 * x+ = (x + dt P)/(1 + dt D).
 *
 * @param inTurn whether each variable sees the new values of those before it
 */
record Nonstandard(boolean inTurn) implements Scheme {
    @Override
    public SchemeInfo info() {
        return SchemeInfo.of(
                inTurn ? "nsfd:in-turn" : "nsfd",
                1,
                "Mickens' rules: x+ = (x + dt gains)/(1 + dt losses/x)" + (inTurn ? ", each variable in turn" : ""),
                Guarantee.POSITIVITY,
                Guarantee.EQUILIBRIA);
    }

    @Override
    public List<Equation> equations(Flow flow) {
        List<Expr> state = flow.stateSymbols();
        GainLossSplit split = new GainLossSplit(flow);
        return StepEquations.equations(
                flow,
                i -> state.get(i)
                        .plus(DiscreteMap.STEP.times(split.gains(i)))
                        .over(Expr.ONE.plus(DiscreteMap.STEP.times(split.lossesPerCapita(i))))
                        .substitute(Graph.pairs(state.subList(0, inTurn ? i : 0), StepEquations.nextSymbols(flow))));
    }

    @Override
    public List<Expr> assumptions(Flow flow) {
        return new GainLossSplit(flow).assumptions();
    }
}
