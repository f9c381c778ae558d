package dev.vole.analysis.epidemics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.State;
import dev.vole.model.algebra.Limits;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An equilibrium without the infection.
 *
 * @param model its system
 * @param formulas each variable's value; one with no closed form stands for itself
 * @param now the state at the current parameter values
 * @param stable whether it attracts while the infection is absent
 */
record DiseaseFreeState(Compartments model, List<Expr> formulas, State now, boolean stable) {
    /** A switch is read where the infected have this share of their starts: above 0, and below any threshold. */
    private static final double TRACE = 1e-12;

    Map<String, Double> values() {
        return model.values(now.toArray());
    }

    /** Whether every variable has a formula in the parameters. */
    boolean isClosed() {
        return Collections.disjoint(Graph.symbols(formulas), model.system().stateSymbols());
    }

    /** The variables that are 0, the infected among them. */
    List<Integer> absent() {
        return IntStream.range(0, formulas.size())
                .filter(i -> formulas.get(i).isZero())
                .boxed()
                .toList();
    }

    List<Expr> at(List<Expr> expressions) {
        return Graph.substitute(expressions, Graph.pairs(model.system().stateSymbols(), formulas));
    }

    /** An expression with each switch in the state replaced by the side that holds for a trace of infection. */
    Expr smooth(Expr expr) {
        State start = model.system().start();
        Map<String, Double> values = values();
        model.names().forEach(name -> values.put(name, TRACE * (start.get(name) > 0 ? start.get(name) : 1)));
        List<Expr> state = model.system().stateSymbols();
        return Compartments.decided(expr, node -> node.dependsOn(state), values);
    }

    /** The slope along one infected variable, with all that is absent gone first, so that a ratio has its limit. */
    Optional<Expr> slope(Expr expr, int variable) {
        Expr own = model.symbol(variable);
        return Limits.atZero(
                        smooth(expr),
                        absent().stream()
                                .filter(i -> i != variable)
                                .map(model::symbol)
                                .toList())
                .filter(axis -> Limits.atZero(axis, List.of(own))
                        .map(Fractions::reducedIfSmall)
                        .filter(Expr::isZero)
                        .isPresent())
                .flatMap(axis -> Limits.atZero(axis.derivative(own), List.of(own)))
                .map(slope -> at(List.of(slope)).get(0));
    }
}
