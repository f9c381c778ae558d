package dev.vole.analysis.bifurcation.normalform;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Criticality;
import dev.vole.analysis.bifurcation.Degeneracy;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.linear.CharacteristicMatrix;
import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.taylor.Coefficients;
import dev.vole.analysis.taylor.Taylor;
import dev.vole.model.support.Doubles;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/** Names a critical point, and says from its normal form what is born there and on which side. */
public final class NormalForms {

    /** A quadratic term this much smaller than the cubic, at the scale of the state, makes a pitchfork. */
    private static final double SYMMETRIC = 1e-6;

    private final CriticalPoint at;
    private final ComplexVector q;
    private final Taylor taylor;
    private final Optional<double[]> slope;
    private final double[] typical;
    private final double h;
    private final Coefficients coefficients;

    /** The slope is that of the branch, dx/dparameter; it is absent where the branch turns back. */
    public NormalForms(CriticalPoint at, Optional<double[]> slope, double[] typical) {
        this.at = at;
        this.q = at.vectors.q();
        this.taylor = new Taylor(
                at.family.forms(),
                at.vectors.lifted(ComplexVector.real(at.state), Complex.ZERO).re(),
                at.family.parameters(at.value));
        this.slope = slope;
        this.typical = typical;
        this.h = at.spectrum.step();
        this.coefficients = new Coefficients(at.vectors, taylor, h);
    }

    public Bifurcation classify(boolean spurious) {
        Classified result = at.oscillates
                ? oscillation()
                : h * at.vectors.mu().getReal() < -1 ? flip() : slope.isEmpty() ? fold() : crossing();
        Bifurcation mixed = new Bifurcation(
                result.type(),
                at.value,
                at.family.system().state(at.state),
                at.spectrum,
                at.mode,
                result.form(),
                spurious);
        return mixed.bornStable() && at.oscillates && !staysInPhase()
                ? new Bifurcation(
                        mixed.type(),
                        at.value,
                        mixed.state(),
                        at.spectrum,
                        at.mode,
                        result.form(),
                        spurious,
                        true,
                        false)
                : mixed;
    }

    /**
     * Whether a small uniform cycle is known to withstand long waves. With diffusion its amplitude obeys z' = mu z + c z |z|^2
     * + b laplacian(z), b = {@code <p, D q>}, and its phase diffuses backward if Re(b c*) > 0 (Benjamin and Feir 1967). A
     * conserved total would add an equation of its own.
     */
    private boolean staysInPhase() {
        return at.family
                .dispersion(at.state, at.value)
                .map(dispersion -> at.family.linearization().levelSet().isWhole()
                        && at.vectors
                                        .p()
                                        .dot(q.transformed(dispersion.diffusion()))
                                        .multiply(coefficients.landau().conjugate())
                                        .getReal()
                                < 0)
                .orElse(true);
    }

    private record Classified(BifurcationType type, NormalForm form) {}

    /** The equilibria solve a u^2 + {@code <p, f_parameter>} dparameter = 0. */
    private Classified fold() {
        double a = coefficients.quadratic();
        double push =
                coefficients.factor() * at.vectors.p().dot(taylor.byParameter()).getReal();
        return new Classified(
                BifurcationType.FOLD, checked(a, push, () -> generic(a, push, Optional.empty(), side(-push / a))));
    }

    /** On the centre manifold u' = speed dparameter u + a u^2 + c u^3. */
    private Classified crossing() {
        double a = coefficients.quadratic();
        double c = coefficients.cubic();
        double[] direction = q.moduli();
        double reach = 1
                / Doubles.largest(
                        Doubles.of(at.state.length, i -> direction[i] / (Math.abs(at.state[i]) + typical[i])));
        if (Math.abs(a) < SYMMETRIC * Math.abs(c) * reach) {
            return directed(BifurcationType.PITCHFORK, c, c < 0);
        }
        double speed = speed();
        return at.onEdge
                ? directed(BifurcationType.TRANSCRITICAL, a, a < 0)
                : new Classified(
                        BifurcationType.TRANSCRITICAL,
                        checked(a, speed, () -> generic(a, speed, Optional.empty(), Optional.empty())));
    }

    private Classified flip() {
        double c = coefficients.flip();
        return directed(BifurcationType.FLIP, c, c > 0);
    }

    private Classified oscillation() {
        double l1 = coefficients.lyapunov();
        if (h == 0) {
            return directed(BifurcationType.HOPF, l1, l1 < 0);
        }
        boolean third = coefficients.isResonant(3);
        if (third || coefficients.isResonant(4)) {
            return new Classified(
                    BifurcationType.NEIMARK_SACKER,
                    degenerate(l1, speed(), third ? Degeneracy.RESONANCE_1_3 : Degeneracy.RESONANCE_1_4));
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
                        () -> generic(coefficient, speed, criticality, side(supercritical ? speed : -speed))));
    }

    private NormalForm checked(double coefficient, double transversality, Supplier<NormalForm> generic) {
        if (!at.simple) {
            return degenerate(Double.NaN, Double.NaN, Degeneracy.FURTHER_CRITICAL_MODES);
        }
        if (coefficient == 0 || !Double.isFinite(coefficient)) {
            return degenerate(
                    coefficient,
                    transversality,
                    coefficient == 0 ? Degeneracy.ZERO_COEFFICIENT : Degeneracy.NOT_SMOOTH);
        }
        return generic.get();
    }

    /** From dmu = {@code <p, B(q, slope) + J_parameter q>}: Re dmu for a flow, and d|lambda| for a map. */
    private double speed() {
        ComplexVector moved = slope.map(along -> at.vectors.lifted(ComplexVector.real(along), Complex.ZERO))
                .orElseGet(() -> q.times(Complex.NaN));
        Complex change = at.vectors.p().dot(taylor.b(q, moved).plus(1, taylor.byParameter(q)));
        if (h == 0) {
            return change.getReal()
                    + at.vectors.delayed().map(this::speedOfDelays).orElse(0.0);
        }
        Complex lambdaChange = change.multiply(h).add(at.family.variesStep() ? at.vectors.mu() : Complex.ZERO);
        return at.vectors
                .mu()
                .multiply(h)
                .add(1)
                .conjugate()
                .multiply(lambdaChange)
                .getReal();
    }

    /** What is added where the delays themselves move with the parameter. */
    private double speedOfDelays(CharacteristicMatrix matrix) {
        Complex mu = at.vectors.mu();
        return -at.vectors
                .p()
                .dot(matrix.lagging(q, mu, at.family.delaySlopes(at.value)))
                .multiply(mu)
                .getReal();
    }

    private static NormalForm generic(
            double coefficient, double transversality, Optional<Criticality> criticality, Optional<Side> side) {
        return new NormalForm(finite(coefficient), finite(transversality), criticality, side, Optional.empty());
    }

    private static NormalForm degenerate(double coefficient, double transversality, Degeneracy reason) {
        return new NormalForm(
                finite(coefficient),
                finite(transversality),
                Optional.of(Criticality.DEGENERATE),
                Optional.empty(),
                Optional.of(reason));
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    private static Optional<Side> side(double sign) {
        return sign > 0 ? Optional.of(Side.ABOVE) : sign < 0 ? Optional.of(Side.BELOW) : Optional.empty();
    }
}
