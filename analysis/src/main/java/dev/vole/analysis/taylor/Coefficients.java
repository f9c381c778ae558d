package dev.vole.analysis.taylor;

import dev.vole.analysis.linear.ComplexVector;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * The coefficients of the normal forms, by the projection formulas of Kuznetsov (2004), chapter 5. One that is lost in
 * rounding is exactly 0.
 *
 * <p>They are written here for the rates f, with Jacobian J and derivatives B and C. A map is x + h f, so its own
 * derivatives are h B and h C, and its multiplier is lambda = 1 + h mu; h then cancels inside every solve.
 *
 * @param mode the critical mode
 * @param taylor the derivatives there
 * @param h the step: 0 for a flow
 */
public record Coefficients(CriticalMode mode, Taylor taylor, double h) {
    /** A sum this much smaller than its terms is zero. */
    private static final double CANCELLED = 1e-9;

    /** The tolerance on the angle of a strong resonance, in radians. */
    private static final double RESONANT = 1e-6;

    /** {@return a = {@code <p, B(q,q)>} / 2, of a fold or a transcritical point} */
    public double quadratic() {
        return factor() * project(Complex.ONE, taylor.b(mode.q(), mode.q())) / 2;
    }

    /** {@return c = {@code <p, C(q,q,q) - 3 B(q, J^-1 B(q,q))>} / 6, of a pitchfork} */
    public double cubic() {
        ComplexVector q = mode.q();
        ComplexVector bend = mode.resolveOffCentre(taylor.b(q, q));
        return factor()
                * project(Complex.ONE, taylor.c(q, q, q), taylor.b(q, bend).times(new Complex(-3)))
                / 6;
    }

    /** {@return c = {@code <p, C(q,q,q) + 3 B(q, (I - A)^-1 B(q,q))>} / 6, of a flip, where I - A = -h J} */
    public double flip() {
        ComplexVector q = mode.q();
        ComplexVector mean = mode.resolve(Complex.ZERO, taylor.b(q, q));
        return h * project(Complex.ONE, taylor.c(q, q, q), taylor.b(q, mean).times(new Complex(3))) / 6;
    }

    /**
     * {@return the first Lyapunov coefficient} It is the real part of {@code <p, C(q,q,q*) + 2 B(q, -J^-1 B(q,q*)) + B(q*,
     * (nu I - J)^-1 B(q,q))>} / lambda, with nu = (lambda^2 - 1) / h = 2 mu + h mu^2; times h / 2 for a map, and 1 / (2
     * omega) for a flow.
     */
    public double lyapunov() {
        return project(multiplier(), resonantTerms()) * (h == 0 ? 1 / mode.mu().getImaginary() : h) / 2;
    }

    /** {@return for a flow, the c of z' = mu z + c z |z|^2, whose real part is omega times the Lyapunov coefficient} */
    public Complex landau() {
        return Arrays.stream(resonantTerms())
                .map(mode.p()::dot)
                .reduce(Complex.ZERO, Complex::add)
                .divide(2);
    }

    private ComplexVector[] resonantTerms() {
        ComplexVector q = mode.q();
        ComplexVector conjugate = q.conjugate();
        ComplexVector mean = mode.resolve(Complex.ZERO, taylor.b(q, conjugate));
        ComplexVector harmonic = mode.resolve(mode.mu().multiply(multiplier().add(1)), taylor.b(q, q));
        return new ComplexVector[] {
            taylor.c(q, q, conjugate), taylor.b(q, mean).times(new Complex(2)), taylor.b(conjugate, harmonic)
        };
    }

    /** {@return whether the multiplier is a root of unity of this order, where the Lyapunov coefficient does not decide} */
    public boolean isResonant(int order) {
        return Math.abs(multiplier().getArgument() - 2 * Math.PI / order) < RESONANT;
    }

    /** {@return what turns a coefficient of the rates into one of the system} */
    public double factor() {
        return h == 0 ? 1 : h;
    }

    private Complex multiplier() {
        return mode.mu().multiply(h).add(1);
    }

    /** {@return the real part of the sum of {@code <p, term>} / divisor} */
    public double project(Complex divisor, ComplexVector... terms) {
        Complex value = Complex.ZERO;
        double size = 0;
        for (ComplexVector term : terms) {
            value = value.add(mode.p().dot(term));
            size += Doubles.dot(mode.p().moduli(), term.moduli());
        }
        double real = value.divide(divisor).getReal();
        return Math.abs(real) <= CANCELLED * size ? 0 : real;
    }
}
