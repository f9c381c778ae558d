package dev.vole.analysis.reduction;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import java.util.List;

/** Lets what is read from the form of a system's rates allow for its events. */
public final class Impulses {
    private Impulses() {}

    /**
     * {@return the skeleton, with the jump of each event added to its rates} Each jump is weighted by a positive function that
     * is independent of all else. So the result conserves a total, or keeps a species absent, only if the flow and all the
     * events do. Its orbits mean nothing, unless there are no events.
     */
    public static DynamicalSystem asRates(ModelSystem system) {
        DynamicalSystem skeleton = system.skeleton();
        List<Expr> state = skeleton.stateSymbols();
        List<Expr> rates = skeleton.rates();
        Expr phase = Expr.sum(state);
        for (Event event : system.events()) {
            phase = Expr.constant(2).plus(Expr.of(Operator.SIN, phase));
            Expr weight = phase;
            List<Expr> jumps = Vectors.combine(Graph.substitute(state, event.assignments()), state, Expr::minus);
            rates = Vectors.combine(rates, jumps, (rate, jump) -> rate.plus(weight.times(jump)));
        }
        return system.events().isEmpty() ? skeleton : skeleton.withRightSides(skeleton.variables(), rates);
    }
}
