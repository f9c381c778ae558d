package dev.vole.analysis.sections;

import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;

/** The moments at which an orbit of a flow is looked at. */
public sealed interface Section {
    /**
     * {@return a formula that turns from negative to positive at those moments}
     *
     * @param flow the flow whose orbits cross it
     * @throws InvalidInputException if the flow lacks a variable that it names
     */
    Expr guard(Flow flow);

    /**
     * A surface, crossed in one direction.
     *
     * @param formula in the state, the time and the parameters: 0 on the surface, and positive just after a crossing
     */
    record Surface(Expr formula) implements Section {
        @Override
        public Expr guard(Flow flow) {
            return formula;
        }
    }

    /**
     * The peaks of a variable, or its troughs.
     *
     * @param variable its name
     * @param peaks whether its maxima are meant
     */
    record Extrema(String variable, boolean peaks) implements Section {
        @Override
        public Expr guard(Flow flow) {
            Expr rate = flow.rates().get(flow.variableIndex(variable));
            return peaks ? rate.negate() : rate;
        }
    }
}
