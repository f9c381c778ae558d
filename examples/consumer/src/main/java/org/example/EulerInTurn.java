package org.example;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.schemes.Guarantee;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.SchemeInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Euler's method in which each variable sees the new values of those before it. */
public final class EulerInTurn implements Scheme {
    /** Made by the service loader. */
    public EulerInTurn() {}

    @Override
    public SchemeInfo info() {
        return SchemeInfo.of("euler-in-turn", 1, "Euler's method, one variable after another", Guarantee.EQUILIBRIA);
    }

    @Override
    public List<Equation> equations(Flow flow) {
        Map<Expr, Expr> updated = new HashMap<>();
        List<Equation> equations = new ArrayList<>();
        for (int i = 0; i < flow.dimension(); i++) {
            Variable x = flow.variables().get(i);
            Expr rate = flow.rates().get(i).substitute(updated);
            equations.add(new Equation(x.next(), x.symbol().plus(DiscreteMap.STEP.times(rate))));
            updated.put(x.symbol(), x.next());
        }
        return equations;
    }
}
