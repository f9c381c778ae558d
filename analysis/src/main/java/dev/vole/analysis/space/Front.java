package dev.vole.analysis.space;

import dev.vole.model.interval.Interval;
import java.util.OptionalDouble;

/**
 * A front that was seen to move in a simulation.
 *
 * @param variable the species whose range it bounds
 * @param speed its speed into the empty part of the habitat, which is negative if it retreats
 * @param times when that was measured
 * @param least the least speed that the linearisation allows, if the species can invade the uniform state ahead
 */
public record Front(String variable, double speed, Interval times, OptionalDouble least) {
    /** Below this share of the most that a species ever has, it has not arrived. */
    private static final double AHEAD = 1e-4;

    static boolean isAhead(double value, double most) {
        return most > 0 && Math.abs(value) < AHEAD * most;
    }
}
