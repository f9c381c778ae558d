package dev.vole.model.field;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.List;

/** Expressions of a system as functions of its state, at its current parameters and time 0. */
public final class Field {
    private final Kernel kernel;
    private final double[] fixed;

    /** Compiles the expressions. */
    public Field(DynamicalSystem system, List<Expr> expressions) {
        this.kernel = Kernel.of(
                expressions,
                Graph.concat(
                        Graph.concat(system.stateSymbols(), List.of(DynamicalSystem.TIME)), system.parameterSymbols()));
        this.fixed = Doubles.concat(new double[1], system.parameterValues());
    }

    /** {@return their values at a state; NaN where they are undefined} */
    public double[] at(double... state) {
        return kernel.evaluate(Doubles.concat(state, fixed));
    }
}
