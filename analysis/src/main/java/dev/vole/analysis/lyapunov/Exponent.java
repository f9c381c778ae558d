package dev.vole.analysis.lyapunov;

import dev.vole.model.support.Doubles;
import java.util.Arrays;

/**
 * One Lyapunov exponent: per step for a map, per unit time for a flow.
 *
 * @param value the average rate of growth
 * @param error the standard error among equal parts of the orbit, plus the reciprocal of its length
 */
public record Exponent(double value, double error) {
    /** That of a direction in which neighbouring orbits merge in finite time, as across a threshold on which they slide. */
    public static final Exponent MINUS_INFINITY = new Exponent(Double.NEGATIVE_INFINITY, 0);

    private static final double SIGNIFICANT = 3;

    /**
     * {@return the exponent of a tangent vector whose growth was measured in equal parts of an orbit}
     *
     * @param growths the logarithm of its growth in each part, of which there are at least two
     * @param length the length of all the parts
     */
    public static Exponent of(double[] growths, double length) {
        double total = Arrays.stream(growths).sum();
        double mean = total / growths.length;
        double scatter = Doubles.norm(Doubles.of(growths.length, k -> growths[k] - mean));
        return new Exponent(
                total / length, (scatter * Math.sqrt(growths.length / (growths.length - 1.0)) + 1) / length);
    }

    /** {@return 1 or -1 if it is positive or negative by more than three errors, else 0} */
    public int sign() {
        return Math.abs(value) > SIGNIFICANT * error ? (int) Math.signum(value) : 0;
    }
}
