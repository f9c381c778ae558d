package dev.vole.analysis.bifurcation;

import dev.vole.analysis.linear.ComplexVector;
import dev.vole.model.support.Doubles;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * Names a critical point and computes its normal form, by the projection formulas of Kuznetsov (2004), chapter 5.
 *
 * <p>They are written here for the rates f, with Jacobian J and derivatives B and C. A map is x + h f, so its own
 * derivatives are h B and h C, and its multiplier is lambda = 1 + h mu; h then cancels inside every solve.
 */
final class NormalForms {
    /** A sum this much smaller than its terms is zero. */
    private static final double CANCELLED = 1e-9;
    /** A quadratic term this much smaller than the cubic, at the scale of the state, makes a pitchfork. */
    private static final double SYMMETRIC = 1e-6;
    /** The tolerance on the angle of a strong resonance, in radians. */
    private static final double RESONANT = 1e-6;

    /** A projection onto p, and the size that it would have if nothing in it cancelled. */
    private record Projected(Complex value, double size) {
        double real() {
            return Math.abs(value.getReal()) <= CANCELLED * size ? 0 : value.getReal();
        }
    }

    private final CriticalPoint at;
    private final ComplexVector q;
    private final Taylor taylor;
    private final Optional<double[]> slope;
    private final double[] typical;
    private final double h;
    /** What turns a coefficient of the rates into one of the system. */
    private final double factor;

    /** The slope is that of the branch, dx/dparameter; it is absent where the branch turns back. */
    NormalForms(CriticalPoint at, Optional<double[]> slope, double[] typical) {
        this.at = at;
        this.q = at.q;
        this.taylor = new Taylor(at.family, at.state, at.value);
        this.slope = slope;
        this.typical = typical;
        this.h = at.spectrum.step();
        this.factor = h == 0 ? 1 : h;
    }

    Bifurcation classify(boolean spurious) {
        Classified result = at.oscillates
                ? oscillation()
                : h * at.mu.getReal() < -1 ? flip() : slope.isEmpty() ? fold() : crossing();
        return new Bifurcation(
                result.type(),
                at.value,
                at.family.system.state(at.state),
                at.spectrum,
                at.mode,
                result.form(),
                spurious);
    }

    private record Classified(BifurcationType type, NormalForm form) {}

    /** a = {@code <p, B(q,q)>} / 2; the equilibria solve a u^2 + {@code <p, f_parameter>} dparameter = 0. */
    private Classified fold() {
        double a = factor * project(taylor.b(q, q)).real() / 2;
        double push = factor * at.p.dot(taylor.byParameter()).getReal();
        return new Classified(
                BifurcationType.FOLD,
                checked(a, push, () -> NormalForm.generic(a, push, Optional.empty(), Side.ofSign(-push / a))));
    }

    /** On the centre manifold u' = speed dparameter u + a u^2 + c u^3, with c = {@code <p, C(q,q,q) - 3 B(q, J^-1 B(q,q))>} / 6. */
    private Classified crossing() {
        ComplexVector square = taylor.b(q, q);
        double a = factor * project(square).real() / 2;
        double c = factor
                * project(
                                taylor.c(q, q, q),
                                taylor.b(q, at.resolveOffCentre(square)).times(new Complex(-3)))
                        .real()
                / 6;
        double[] direction = q.moduli();
        double reach = 1
                / Doubles.largest(
                        Doubles.of(direction.length, i -> direction[i] / (Math.abs(at.state[i]) + typical[i])));
        if (Math.abs(a) < SYMMETRIC * Math.abs(c) * reach) {
            return directed(BifurcationType.PITCHFORK, c, c < 0);
        }
        double speed = speed();
        return at.onEdge
                ? directed(BifurcationType.TRANSCRITICAL, a, a < 0)
                : new Classified(
                        BifurcationType.TRANSCRITICAL,
                        checked(a, speed, () -> NormalForm.generic(a, speed, Optional.empty(), Optional.empty())));
    }

    /** c = {@code <p, C(q,q,q) + 3 B(q, (I - A)^-1 B(q,q))>} / 6, where I - A = -h J. */
    private Classified flip() {
        ComplexVector mean = at.resolve(Complex.ZERO, taylor.b(q, q));
        double c = h
                * project(taylor.c(q, q, q), taylor.b(q, mean).times(new Complex(3)))
                        .real()
                / 6;
        return directed(BifurcationType.FLIP, c, c > 0);
    }

    /**
     * The real part of {@code <p, C(q,q,q*) + 2 B(q, -J^-1 B(q,q*)) + B(q*, (nu I - J)^-1 B(q,q))>} / lambda, with nu =
     * (lambda^2 - 1) / h = 2 mu + h mu^2; times h / 2 for a map, and 1 / (2 omega) for a flow.
     */
    private Classified oscillation() {
        ComplexVector conjugate = q.conjugate();
        Complex lambda = at.mu.multiply(h).add(1);
        ComplexVector mean = at.resolve(Complex.ZERO, taylor.b(q, conjugate));
        ComplexVector harmonic = at.resolve(at.mu.multiply(lambda.add(1)), taylor.b(q, q));
        Projected sum = project(
                taylor.c(q, q, conjugate), taylor.b(q, mean).times(new Complex(2)), taylor.b(conjugate, harmonic));
        double l1 = new Projected(sum.value().divide(lambda), sum.size()).real()
                * (h == 0 ? 1 / at.mu.getImaginary() : h)
                / 2;
        if (h == 0) {
            return directed(BifurcationType.HOPF, l1, l1 < 0);
        }
        double angle = lambda.getArgument();
        boolean third = Math.abs(angle - 2 * Math.PI / 3) < RESONANT;
        if (third || Math.abs(angle - Math.PI / 2) < RESONANT) {
            return new Classified(
                    BifurcationType.NEIMARK_SACKER,
                    NormalForm.degenerate(l1, speed(), third ? Degeneracy.RESONANCE_1_3 : Degeneracy.RESONANCE_1_4));
        }
        return directed(BifurcationType.NEIMARK_SACKER, l1, l1 < 0);
    }

    /** A supercritical orbit lives where the mode has become unstable, a subcritical one where it is still stable. */
    private Classified directed(BifurcationType type, double coefficient, boolean supercritical) {
        double speed = speed();
        Optional<Criticality> criticality =
                Optional.of(supercritical ? Criticality.SUPERCRITICAL : Criticality.SUBCRITICAL);
        return new Classified(
                type,
                checked(
                        coefficient,
                        speed,
                        () -> NormalForm.generic(
                                coefficient, speed, criticality, Side.ofSign(supercritical ? speed : -speed))));
    }

    private NormalForm checked(double coefficient, double transversality, Supplier<NormalForm> generic) {
        if (!at.simple) {
            return NormalForm.degenerate(Double.NaN, Double.NaN, Degeneracy.FURTHER_CRITICAL_MODES);
        }
        if (coefficient == 0 || !Double.isFinite(coefficient)) {
            return NormalForm.degenerate(
                    coefficient,
                    transversality,
                    coefficient == 0 ? Degeneracy.ZERO_COEFFICIENT : Degeneracy.NOT_SMOOTH);
        }
        return generic.get();
    }

    /** From dmu = {@code <p, B(q, slope) + J_parameter q>}: Re dmu for a flow, and d|lambda| for a map. */
    private double speed() {
        ComplexVector moved = slope.map(ComplexVector::real).orElseGet(() -> q.times(Complex.NaN));
        Complex change = at.p.dot(taylor.b(q, moved).plus(1, taylor.byParameter(q)));
        if (h == 0) {
            return change.getReal();
        }
        Complex lambdaChange = change.multiply(h).add(at.family.variesStep() ? at.mu : Complex.ZERO);
        return at.mu.multiply(h).add(1).conjugate().multiply(lambdaChange).getReal();
    }

    private Projected project(ComplexVector... terms) {
        Complex value = Complex.ZERO;
        double size = 0;
        for (ComplexVector term : terms) {
            value = value.add(at.p.dot(term));
            size += Doubles.dot(at.p.moduli(), term.moduli());
        }
        return new Projected(value, size);
    }
}
