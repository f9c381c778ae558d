package dev.vole.analysis.formulas;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.SignRules;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * When an equilibrium is real and its populations are positive.
 *
 * @param conditions what must hold
 * @param given the sign of each condition that is a single factor, which is taken as given in those that follow
 */
record Existence(List<Inequality> conditions, Map<Expr, Integer> given) {
    static Existence of(
            SymbolicEquilibrium equilibrium, DynamicalSystem system, SignRules signs, Simplifier simplifier) {
        Map<Expr, Integer> given = new HashMap<>();
        List<Inequality> conditions = new ArrayList<>(equilibrium.closedRoot.stream()
                .flatMap(root -> QuadraticFormula.conditions(
                        root, equilibrium.root.orElseThrow().variable(), system, signs))
                .toList());
        List<Integer> populations = IntStream.range(0, system.dimension())
                .filter(i -> system.domain().get(i).lower() >= 0
                        && !equilibrium.state.get(i).isZero())
                .boxed()
                .sorted(Comparator.comparingInt(i -> signs.signFactors(equilibrium.state.get(i), Map.of())
                        .powers()
                        .size()))
                .toList();
        for (int i : populations) {
            Fractions.Product factors = signs.signFactors(equilibrium.state.get(i), given);
            if (factors.powers().size() == 1) {
                given.put(factors.zeros().get(0), (int) factors.number().value());
            }
            conditions.add(new Inequality(system.variableNames().get(i) + " > 0", simplifier.of(factors)));
        }
        return new Existence(
                conditions.stream()
                        .filter(condition -> !condition.formula().equals(Expr.ONE))
                        .toList(),
                given);
    }

    boolean isImpossible() {
        return conditions.stream().anyMatch(condition -> condition.formula().equals(Expr.ONE.negate()));
    }
}
