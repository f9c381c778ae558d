package dev.vole.analysis.bifurcation;

import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** An equilibrium with a mode on the stability boundary, and that mode's eigenvectors: J q = mu q and {@code <p, q> = 1}. */
final class CriticalPoint {
    /** Another mode is critical too if its growth is below this share of what the first gains in a step. */
    private static final double COINCIDENT = 1e-7;
    /** The relative error of a state located where branches cross. */
    private static final double ON_EDGE = 1e-9;

    final Family family;
    final double[] state;
    final double value;
    final Spectrum spectrum;
    final Mode mode;
    final Complex mu;
    final double[] jacobian;
    final ComplexVector q;
    final ComplexVector p;
    /** Whether only one side of the critical direction lies in the domain; q then points into it. */
    final boolean onEdge;
    /** Whether no other mode is critical. */
    final boolean simple;
    /** Whether mu is one of a complex pair. */
    final boolean oscillates;

    CriticalPoint(Family family, double[] state, double value, int index, double growthPerStep) {
        int n = state.length;
        this.family = family;
        this.state = state;
        this.value = value;
        this.spectrum = family.spectrum(state, value);
        this.jacobian = family.linearization.jacobian(state, family.parameters(value));
        Mode found = spectrum.modes().get(index);
        // Rounding can split a double zero into a tiny complex pair.
        this.oscillates = Math.abs(found.rate().im()) > 10 * COINCIDENT * growthPerStep;
        this.mu = new Complex(
                found.rate().re(), oscillates ? Math.abs(found.rate().im()) : 0);
        this.mode = new Mode(new Eigenvalue(mu.getReal(), mu.getImaginary()), found.growth(), found.error());
        this.simple = spectrum.modes().stream()
                        .filter(other -> Math.abs(other.growth() - found.growth()) <= COINCIDENT * growthPerStep)
                        .count()
                == (oscillates ? 2 : 1);

        double radius = Math.max(spectrum.fastestRate(), growthPerStep);
        ComplexVector right = Resolvent.eigenvector(jacobian, n, mu, radius);
        List<Interval> domain = family.at(value).domain();
        double inward = IntStream.range(0, n)
                .mapToDouble(i -> right.re()[i]
                        * (isAt(state[i], domain.get(i).lower())
                                ? 1
                                : isAt(state[i], domain.get(i).upper()) ? -1 : 0))
                .sum();
        this.onEdge = inward != 0;
        this.q = inward < 0 && !oscillates ? right.times(new Complex(-1)) : right;
        ComplexVector left = Resolvent.eigenvector(Resolvent.transpose(jacobian, n), n, mu.conjugate(), radius);
        this.p = left.times(q.dot(left).reciprocal());
    }

    private static boolean isAt(double value, double edge) {
        return Math.abs(value - edge) <= ON_EDGE * Math.abs(value);
    }

    /** {@code (shift I - J)^-1 v}, with NaN entries if the shift is an eigenvalue. */
    ComplexVector resolve(Complex shift, ComplexVector v) {
        return Resolvent.solve(jacobian, shift, v)
                .orElseGet(() -> v.times(Complex.NaN))
                .times(new Complex(-1));
    }

    /** For mu = 0: the w with J w = v - {@code <p, v>} q and {@code <p, w>} = 0. */
    ComplexVector resolveOffCentre(ComplexVector v) {
        int n = state.length;
        double[] bordered = Doubles.of((n + 1) * (n + 1), k -> {
            int i = k / (n + 1);
            int j = k % (n + 1);
            return i < n ? (j < n ? jacobian[i * n + j] : q.re()[i]) : j < n ? p.re()[j] : 0;
        });
        return Lu.of(bordered, 0, n + 1)
                .map(lu -> ComplexVector.real(Arrays.copyOf(lu.solve(Doubles.concat(v.re(), 0)), n)))
                .orElseGet(() -> v.times(Complex.NaN));
    }
}
