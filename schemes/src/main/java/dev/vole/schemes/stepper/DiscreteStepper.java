package dev.vole.schemes.stepper;

import dev.vole.model.DiscreteMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A stepper in discrete time. What it prepares holds for all values of the parameters that it is told will vary. */
public non-sealed interface DiscreteStepper extends Stepper {
    /** {@return the stepper of a map} */
    static DiscreteStepper of(DiscreteMap map) {
        return new MapStepper(map);
    }

    /** One step of one orbit. Safe to share between threads. */
    interface Step {
        /** Writes the next state, given the present one followed by the values of all the parameters. */
        void apply(double[] stateAndParameters, double[] next);
    }

    /**
     * One step with its derivative.
     *
     * @param next the next state
     * @param change the next state less the present, without that subtraction's rounding
     * @param slope the Jacobian of the change, by rows
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Linearized(double[] next, double[] change, double[] slope) {}

    /** {@return the rule for blocks of orbits, each with some tangent vectors} */
    LaneRule laneRule(List<String> varied, int tangents);

    /** {@return the step of a model that does not depend on time} */
    Step step(List<String> varied);

    /** {@return the same step with its derivative, as a function of the state and the values of all the parameters} */
    BiFunction<double[], double[], Linearized> linearizedStep(List<String> varied);

    @Override
    DiscreteStepper withStart(double... state);

    @Override
    DiscreteStepper withParameter(String name, double value);

    @Override
    default <T> T match(Function<ContinuousStepper, T> continuous, Function<DiscreteStepper, T> discrete) {
        return discrete.apply(this);
    }

    @Override
    default double timeUnit() {
        return system().stepSize();
    }
}
