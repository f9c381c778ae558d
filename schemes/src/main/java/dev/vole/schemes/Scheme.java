package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.List;

/** A way to discretise flows. */
public interface Scheme {
    /** {@return its name, order and guarantees} */
    SchemeInfo info();

    /**
     * {@return one equation for each variable, in {@link Variable#next()} and {@link DiscreteMap#STEP}}
     *
     * @param flow the flow to discretise
     * @throws InvalidInputException if the scheme does not apply to this flow
     */
    List<Equation> equations(Flow flow);

    /**
     * {@return expressions in the parameters that must be at least 0 for those equations to keep the guarantees}
     *
     * @param flow the flow to discretise, whose current values decide the signs
     * @throws InvalidInputException if the scheme does not apply to this flow
     */
    default List<Expr> assumptions(Flow flow) {
        return List.of();
    }

    /** {@return the name by which users ask for it} */
    default String name() {
        return info().name();
    }

    /**
     * {@return the flow as a map with the further parameter {@code dt}}
     *
     * @param flow the flow, whose values and start the map takes
     * @param step the value of {@code dt}
     * @throws InvalidInputException if the scheme does not apply to this flow, or the step is not positive and finite
     */
    default DiscreteMap discretize(Flow flow, double step) {
        DiscreteMap map = DiscreteMap.discretizing(flow, equations(flow), step).assuming(assumptions(flow));
        return info().guarantees().contains(Guarantee.EQUILIBRIA) ? map.withBalances(flow.rates()) : map;
    }

    /**
     * {@return this scheme with Mickens' denominator function (1 - exp(-q dt))/q in place of its step}
     *
     * @param q a rate, at least that of the flow's fastest mode; the new step stays below 1/q
     * @throws InvalidInputException if q is not positive and finite
     */
    default Scheme withDenominator(double q) {
        return new DenominatorScheme(this, q);
    }
}
