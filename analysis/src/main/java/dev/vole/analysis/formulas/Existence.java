package dev.vole.analysis.formulas;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.Shortener;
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
    static Existence of(Locus locus, DynamicalSystem system, SignRules signs, Shortener shortener) {
        Map<Expr, Integer> given = new HashMap<>();
        List<Inequality> conditions = new ArrayList<>(locus.closedRoot.stream()
                .flatMap(root ->
                        Quadratic.conditions(root, locus.root.orElseThrow().variable(), system, signs))
                .toList());
        List<Integer> populations = IntStream.range(0, system.dimension())
                .filter(i -> system.domain().get(i).lower() >= 0
                        && !locus.state.get(i).isZero())
                .boxed()
                .sorted(Comparator.comparingInt(i ->
                        signs.essence(locus.state.get(i), Map.of()).powers().size()))
                .toList();
        for (int i : populations) {
            Fractions.Product essence = signs.essence(locus.state.get(i), given);
            if (essence.powers().size() == 1) {
                given.put(essence.zeros().get(0), (int) essence.number().value());
            }
            conditions.add(new Inequality(system.variableNames().get(i) + " > 0", shortener.of(essence)));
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
