package dev.vole.analysis.bifurcation.normalform;

import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.taylor.CriticalMode;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** An equilibrium with a mode on the stability boundary, and that mode's eigenvectors. */
public final class CriticalPoint {
    /** Another mode is critical too if its growth is below this share of what the first gains in a step. */
    private static final double COINCIDENT = 1e-7;
    /** The relative error of a state located where branches cross. */
    private static final double ON_EDGE = 1e-9;

    final Family family;
    final double[] state;
    final double value;
    final Spectrum spectrum;
    final Mode mode;
    final CriticalMode vectors;
    /** Whether only one side of the critical direction lies in the domain; q then points into it. */
    final boolean onEdge;
    /** Whether no other mode is critical. */
    final boolean simple;
    /** Whether mu is one of a complex pair. */
    final boolean oscillates;

    public CriticalPoint(Family family, double[] state, double value, int index, double growthPerStep) {
        int n = state.length;
        this.family = family;
        this.state = state;
        this.value = value;
        this.spectrum = family.spectrum(state, value);

        Mode found = spectrum.modes().get(index);
        // Rounding can split a double zero into a tiny complex pair.
        this.oscillates = Math.abs(found.rate().im()) > 10 * COINCIDENT * growthPerStep;
        Complex mu = new Complex(
                found.rate().re(), oscillates ? Math.abs(found.rate().im()) : 0);
        this.mode = new Mode(new Eigenvalue(mu.getReal(), mu.getImaginary()), found.growth(), found.error());
        this.simple = spectrum.modes().stream()
                        .filter(other -> Math.abs(other.growth() - found.growth()) <= COINCIDENT * growthPerStep)
                        .count()
                == (oscillates ? 2 : 1);

        double radius = Math.max(spectrum.fastestRate(), growthPerStep);
        CriticalMode unturned = family.characteristic(state, value)
                .map(matrix -> CriticalMode.of(matrix, mu, radius))
                .orElseGet(() -> CriticalMode.of(family.jacobian(state, value), mu, radius));
        List<Interval> domain = family.at(value).domain();
        double inward = IntStream.range(0, n)
                .mapToDouble(i -> unturned.q().re()[i]
                        * (isAt(state[i], domain.get(i).lower())
                                ? 1
                                : isAt(state[i], domain.get(i).upper()) ? -1 : 0))
                .sum();
        this.onEdge = inward != 0;
        this.vectors = inward < 0 && !oscillates ? unturned.reversed() : unturned;
    }

    private static boolean isAt(double value, double edge) {
        return Math.abs(value - edge) <= ON_EDGE * Math.abs(value);
    }

    /** {@return the equilibrium, in an array that must not be changed} */
    public double[] state() {
        return state;
    }

    /** {@return the critical mode with its eigenvectors} */
    public CriticalMode vectors() {
        return vectors;
    }
}
