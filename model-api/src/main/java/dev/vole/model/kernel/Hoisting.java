package dev.vole.model.kernel;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * An update rule with everything that does not depend on the state lifted out of it.
 *
 * @param updates the rule, in terms of the state and the two lists of symbols
 * @param uniforms the lifted parts that are the same in every lane
 * @param invariants the lifted parts that differ between lanes
 */
record Hoisting(List<Expr> updates, List<Expr> uniforms, List<Expr> invariants) {
    private enum Varies {
        NEVER,
        BY_LANE,
        BY_STEP
    }

    static Hoisting of(List<Expr> updates, List<Expr> state, List<Expr> laneParameters) {
        Map<Expr, Varies> varies = new HashMap<>();
        Graph.<Varies>fold(updates, (node, operands) -> {
            Varies own = state.contains(node)
                    ? Varies.BY_STEP
                    : laneParameters.contains(node) ? Varies.BY_LANE : Varies.NEVER;
            Varies all = operands.stream().reduce(own, BinaryOperator.maxBy(Comparator.naturalOrder()));
            varies.put(node, all);
            return all;
        });
        List<Expr> nodes = Graph.nodes(updates, node -> varies.get(node) != Varies.BY_STEP);
        List<Expr> uniforms = nodes.stream()
                .filter(node -> varies.get(node) == Varies.NEVER && !node.is(Operator.CONSTANT))
                .toList();
        List<Expr> invariants = nodes.stream()
                .filter(node -> varies.get(node) == Varies.BY_LANE)
                .toList();
        Hoisting parts = new Hoisting(updates, uniforms, invariants);
        Map<Expr, Expr> names = Graph.pairs(
                Graph.concat(uniforms, invariants), Graph.concat(parts.uniformSymbols(), parts.invariantSymbols()));
        return new Hoisting(Graph.substitute(updates, names), uniforms, invariants);
    }

    List<Expr> uniformSymbols() {
        return Graph.auxiliaries("uniform", uniforms.size());
    }

    List<Expr> invariantSymbols() {
        return Graph.auxiliaries("invariant", invariants.size());
    }
}
