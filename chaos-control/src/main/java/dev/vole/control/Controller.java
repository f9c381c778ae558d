package dev.vole.control;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.DiscreteMap;
import dev.vole.model.expr.Expr;
import java.util.List;

/** A design that holds a target. */
public sealed interface Controller permits Hybrid, Feedback {
    /** {@return what it holds} */
    Target target();

    /** {@return the controlled system, in which the settings of the design are parameters} */
    DiscreteMap map();

    /** {@return the steps of the plain map that one step of the controlled map stands for} */
    int stride();

    /** {@return the size of the intervention at a state, in the symbols of the controlled map} */
    Expr signal();

    /** {@return the target's multipliers under control} */
    List<Eigenvalue> multipliers();
}
