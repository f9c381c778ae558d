package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.expr.Equation;
import java.util.List;
import java.util.OptionalInt;

/** A way to discretise flows. */
public interface Scheme {
    /** {@return the name by which users ask for it} */
    String name();

    /** {@return its order of accuracy, if that is known beforehand} */
    OptionalInt order();

    /**
     * {@return one equation for each variable, in {@link Variable#next()} and {@link DiscreteMap#STEP}}
     *
     * @throws InvalidInputException if the scheme does not apply to this flow
     */
    List<Equation> equations(Flow flow);

    /** {@return the flow as a map with the further parameter {@code dt}} */
    default DiscreteMap discretize(Flow flow, double step) {
        return DiscreteMap.discretizing(flow, equations(flow), step);
    }
}
