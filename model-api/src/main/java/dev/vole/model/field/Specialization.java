package dev.vole.model.field;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts into a system's expressions those parameter values that change their form. */
public final class Specialization {
    private Specialization() {}

    /**
     * {@return the expressions with numbers for the parameters that are 0 or 1 or stand in an exponent} All others, and
     * those that are to vary, stay symbols, so that one compiled kernel serves all their values.
     */
    public static List<Expr> of(List<Expr> expressions, DynamicalSystem system, Collection<Expr> varied) {
        Set<Expr> inExponents = inExponents(expressions);
        Map<Expr, Expr> values = new HashMap<>();
        for (Parameter parameter : system.parameters()) {
            boolean special =
                    parameter.value() == 0 || parameter.value() == 1 || inExponents.contains(parameter.symbol());
            if (special && !varied.contains(parameter.symbol())) {
                values.put(parameter.symbol(), Expr.constant(parameter.value()));
            }
        }
        return Graph.substitute(expressions, values);
    }

    /** {@return the symbols that stand in an exponent} */
    public static Set<Expr> inExponents(List<Expr> expressions) {
        return Graph.symbols(Graph.nodes(expressions).stream()
                .filter(node -> node.is(Operator.POW))
                .map(power -> power.operand(1))
                .toList());
    }
}
