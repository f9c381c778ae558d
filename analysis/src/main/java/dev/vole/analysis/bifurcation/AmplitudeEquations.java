package dev.vole.analysis.bifurcation;

import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import java.util.Optional;

/**
 * How three waves at 120 degrees interact near a Turing point. The state is the uniform one plus
 * {@code q Σ A_j exp(i k_j·s)} and its conjugate, and with σ for the growth rate of the critical wave,
 *
 * <pre>A_1' = σ A_1 + h conj(A_2 A_3) - (g_1 |A_1|² + g_2 (|A_2|² + |A_3|²)) A_1.</pre>
 *
 * The ranges that follow are those of small amplitudes, and count only perturbations among these three waves.
 *
 * @param direction q, the critical eigenvector of length 1, whose largest entry is positive
 * @param quadratic h
 * @param self g_1; stripes are supercritical if it is positive
 * @param cross g_2
 */
public record AmplitudeEquations(State direction, double quadratic, double self, double cross) {
    /** {@return the values of σ for which stripes are stable in a plane, if there are any} */
    public Optional<Interval> stripes() {
        return self > 0 && cross > self
                ? Optional.of(new Interval(self * Math.pow(meeting(), 2), Double.POSITIVE_INFINITY))
                : Optional.empty();
    }

    /** {@return the values of σ for which hexagons are stable, if there are any} They begin at a fold, before the Turing point. */
    public Optional<Interval> hexagons() {
        if (self + cross <= 0 || self + 2 * cross <= 0) {
            return Optional.empty();
        }
        double fold = -quadratic * quadratic / (4 * (self + 2 * cross));
        double last = cross > self ? (2 * self + cross) * Math.pow(meeting(), 2) : Double.POSITIVE_INFINITY;
        return fold < last ? Optional.of(new Interval(fold, last)) : Optional.empty();
    }

    /** The amplitude at which the mixed patterns meet the stripes, and the hexagons. */
    private double meeting() {
        return Math.abs(quadratic) / (cross - self);
    }

    /**
     * {@return whether the stable hexagons are spots of a variable, and not holes in it}
     *
     * @param variable its position
     */
    public boolean hasSpots(int variable) {
        return quadratic * direction.get(variable) > 0;
    }

    /**
     * {@return |A_1| of the stripes, or NaN where there are none}
     *
     * @param growth σ
     */
    public double stripeAmplitude(double growth) {
        return Math.sqrt(growth / self);
    }

    /**
     * {@return each |A_j| of the hexagons on their upper branch, or NaN where there are none}
     *
     * @param growth σ
     */
    public double hexagonAmplitude(double growth) {
        double cubic = self + 2 * cross;
        return (Math.abs(quadratic) + Math.sqrt(quadratic * quadratic + 4 * cubic * growth)) / (2 * cubic);
    }
}
