package dev.vole.schemes.stepper;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Advances the orbits of one model, at particular parameter values and from a particular start. Immutable.
 *
 * <p>Time is either {@linkplain ContinuousStepper continuous} or {@linkplain DiscreteStepper discrete}, and that is all
 * that an analysis may learn: it looks for peaks in the one and for returns in the other. A <em>length</em> of orbit is in
 * time for the first, and in steps for the second.
 */
public sealed interface Stepper permits ContinuousStepper, DiscreteStepper {
    /** {@return the stepper of a model} */
    static Stepper of(ModelSystem system) {
        if (system instanceof HybridFlow flow) {
            return new FlowStepper(flow);
        }
        if (system instanceof Flow flow) {
            return new FlowStepper(HybridFlow.of(flow, List.of()));
        }
        if (system instanceof DiscreteMap map) {
            return new MapStepper(map);
        }
        if (system.inSpace().isPresent()) {
            throw new InvalidInputException(
                    "this model has diffusion, so its state is a field and not a point; MethodOfLines follows it");
        }
        if (system.delayed().isPresent()) {
            throw new InvalidInputException(
                    "this model has delays, so its state is a history and not a point; simulate, equilibria, bifurcations and formulas allow for them");
        }
        throw new IllegalArgumentException("no stepper is known for " + system.getClass());
    }

    /** {@return the variables, parameters, domain and start of the model} */
    DynamicalSystem system();

    /** {@return the model with all its features, of which that is the skeleton} */
    default ModelSystem whole() {
        return system();
    }

    /** {@return the same from another start} */
    Stepper withStart(double... state);

    /** {@return the same with one parameter changed} */
    Stepper withParameter(String name, double value);

    /** {@return the result of the function for this stepper's kind of time} */
    <T> T match(Function<ContinuousStepper, T> continuous, Function<DiscreteStepper, T> discrete);

    /** {@return whether time passes in steps} */
    default boolean isDiscrete() {
        return match(continuous -> false, discrete -> true);
    }

    /** {@return the time that one unit of length takes} */
    double timeUnit();

    /** {@return whether many orbits are stepped together, at a small part of the cost of each alone} */
    boolean isVectorized();

    /**
     * {@return the orbit from the start, accurate enough to report as numbers}
     *
     * @param length how far to follow it
     * @param intervals in continuous time, the number of equal intervals at whose ends to give its state
     */
    Orbit orbit(double length, int intervals);

    /** {@return the orbit from the start over a length, with states close enough to draw} */
    Orbit trace(double length);

    /** {@return how the orbit from the start ends within a length} */
    default Ending ending(double length) {
        return trace(length).ending();
    }

    /** {@return how tangent vectors grow along the orbit from the start} A listener hears how many parts are done. */
    Pending<TangentGrowth.Measured> tangentGrowth(OrbitQueue queue, TangentGrowth.Plan plan, IntConsumer partsDone);
}
