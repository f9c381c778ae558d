package dev.vole.services.orbit;

import dev.vole.analysis.portrait.Horizon;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.stepper.Stepper;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How far to follow an orbit. With neither part given, a length is chosen to suit the model.
 *
 * @param steps the number of steps of a map, or of equal intervals at which to report a flow
 * @param time the duration
 */
public record Span(OptionalInt steps, OptionalDouble time) {
    /** Keeps a time that is a whole number of steps, but for rounding, from taking one step more. */
    private static final double QUOTIENT_ROUNDING = 1e-12;

    /** Left to be chosen. */
    public static final Span AUTOMATIC = new Span(OptionalInt.empty(), OptionalDouble.empty());

    /** {@return a span of some duration} */
    public static Span ofTime(double time) {
        return new Span(OptionalInt.empty(), OptionalDouble.of(time));
    }

    /** {@return the duration for a flow} */
    public double duration(ModelSystem flow) {
        if (time.isEmpty() && steps.isPresent()) {
            throw new InvalidInputException(
                    "a flow has no steps; give --time, or discretise it with --scheme and --dt");
        }
        return time.orElseGet(() -> Horizon.of(flow).time());
    }

    /** {@return the steps of a map, or the time of a flow} */
    public double length(ModelSystem system) {
        return Stepper.of(system).match(continuous -> duration(system), discrete -> (double) count(system.skeleton()));
    }

    /** {@return the number of steps for a map} */
    public int count(DynamicalSystem map) {
        if (steps.isPresent() && time.isPresent()) {
            throw new InvalidInputException("for a map give --steps or --time, not both");
        }
        double count = steps.isPresent()
                ? steps.getAsInt()
                : Math.ceil(time.orElseGet(() -> Horizon.of(map).time()) / map.stepSize() * (1 - QUOTIENT_ROUNDING));
        if (count > Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    "that would take " + Numbers.brief(count) + " steps; the limit is " + Integer.MAX_VALUE);
        }
        return (int) count;
    }
}
