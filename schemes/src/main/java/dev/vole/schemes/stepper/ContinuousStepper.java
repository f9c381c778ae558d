package dev.vole.schemes.stepper;

import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import java.util.function.Function;

/** A stepper in continuous time, whose orbits can be looked at between its steps. */
public non-sealed interface ContinuousStepper extends Stepper {
    /**
     * Follows the orbit from the start at time 0.
     *
     * @param queue where it waits for others to share a block with
     * @param accuracy the tolerance, and the steps allowed
     * @param duration how long to follow it
     * @param observer who sees its steps
     * @return where it arrives
     */
    Pending<Arrival> follow(OrbitQueue queue, Integrator accuracy, double duration, OrbitObserver observer);

    @Override
    ContinuousStepper withStart(double... state);

    @Override
    ContinuousStepper withParameter(String name, double value);

    @Override
    default <T> T match(Function<ContinuousStepper, T> continuous, Function<DiscreteStepper, T> discrete) {
        return continuous.apply(this);
    }

    @Override
    default double timeUnit() {
        return 1;
    }

    @Override
    default Ending ending(double length) {
        return OrbitQueue.alone(queue -> follow(queue, Integrator.SURVEY, length, OrbitObserver.NONE))
                .ending();
    }
}
