package dev.vole.analysis.space;

import dev.vole.schemes.space.Start;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What to simulate. Whatever is absent is chosen from the model.
 *
 * @param time the duration
 * @param cells the number of cells along the longest side
 * @param tolerance the error allowed in a step, relative to each variable's spread over the habitat and its change
 * @param explicitStep the step of Euler's method with the five-point Laplacian, if that is to be used
 * @param start how the start is put on the grid
 * @param moments times at which to keep the state, beside equally spaced ones
 */
public record Plan(
        OptionalDouble time,
        OptionalInt cells,
        OptionalDouble tolerance,
        OptionalDouble explicitStep,
        Start start,
        List<Double> moments) {
    /** Everything chosen from the model. */
    public static final Plan AUTOMATIC = new Plan(
            OptionalDouble.empty(),
            OptionalInt.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Start.AS_WRITTEN,
            List.of());

    /**
     * {@return the same for a duration}
     *
     * @param duration the duration
     */
    public Plan until(double duration) {
        return new Plan(OptionalDouble.of(duration), cells, tolerance, explicitStep, start, moments);
    }

    /**
     * {@return the same on a grid}
     *
     * @param count the number of cells along the longest side
     */
    public Plan on(int count) {
        return new Plan(time, OptionalInt.of(count), tolerance, explicitStep, start, moments);
    }

    /**
     * {@return the same from another start}
     *
     * @param other how the start is put on the grid
     */
    public Plan from(Start other) {
        return new Plan(time, cells, tolerance, explicitStep, other, moments);
    }
}
