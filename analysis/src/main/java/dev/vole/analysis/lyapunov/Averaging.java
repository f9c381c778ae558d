package dev.vole.analysis.lyapunov;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Numbers;

/**
 * Which part of an orbit to average over, in steps of a map or time of a flow.
 *
 * @param discard the transient, during which the tangent vectors also find their directions
 * @param length the part that counts
 */
public record Averaging(double discard, double length) {
    /**
     * Checks that both make sense.
     *
     * @param discard the transient
     * @param length the part that counts
     * @throws InvalidInputException if the transient is negative, the length is not positive, or either is not finite
     */
    public Averaging {
        if (!(discard >= 0 && length > 0 && Double.isFinite(discard + length))) {
            throw new InvalidInputException("the transient must be at least 0 and the length above 0, not "
                    + Numbers.exact(discard) + " and " + Numbers.exact(length));
        }
    }
}
