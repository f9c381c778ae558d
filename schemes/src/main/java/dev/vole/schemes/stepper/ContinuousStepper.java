package dev.vole.schemes.stepper;

import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import java.util.function.Function;
import java.util.function.Predicate;

/** A stepper in continuous time, whose orbits can be looked at between its steps. */
public non-sealed interface ContinuousStepper extends Stepper {
    /**
     * Follows the orbit from the start at time 0.
     *
     * @param accuracy the tolerance, and the steps allowed
     * @param duration how long to follow it
     * @param observer sees each step in turn, and returns whether to go on
     * @return how the orbit ended; stopping by the observer counts as completed
     */
    Ending follow(Integrator accuracy, double duration, Predicate<Segment> observer);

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
        return follow(Integrator.SURVEY, length, segment -> true);
    }
}
