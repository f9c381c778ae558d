package dev.vole.model.piecewise;

import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.List;
import java.util.Map;

/** Variables that are carried along the orbits of a {@link PiecewiseFlow} and do not act on them, as tangent vectors are. */
public interface Variation {
    /** {@return the variational equation for one tangent, to the state and to some parameters} */
    static Variation tangent(List<Expr> state, List<Expr> moved) {
        List<Expr> variables = Graph.auxiliaries("variation" + state.size(), state.size());
        List<Expr> parameters = Graph.auxiliaries("shift" + state.size(), moved.size());
        Map<Expr, Expr> tangent = Graph.pairs(Graph.concat(state, moved), Graph.concat(variables, parameters));
        return new Variation() {
            @Override
            public List<Expr> variables() {
                return variables;
            }

            @Override
            public List<Expr> parameters() {
                return parameters;
            }

            @Override
            public List<Expr> rates(List<Expr> rates, List<Expr> surfaces) {
                return Derivatives.along(Singularities.of(rates, state).differentiable(), tangent);
            }

            @Override
            public List<Expr> after(Jump jump) {
                return jump.push(tangent);
            }
        };
    }

    /** {@return the symbols of its variables, which are {@linkplain Graph#auxiliaries auxiliary}} */
    List<Expr> variables();

    /** {@return the symbols of its own parameters, likewise} */
    default List<Expr> parameters() {
        return List.of();
    }

    /** {@return the rates of its variables, given those of the state and what vanishes wherever the orbit now slides} */
    List<Expr> rates(List<Expr> rates, List<Expr> surfaces);

    /** {@return its variables after a jump} */
    List<Expr> after(Jump jump);
}
