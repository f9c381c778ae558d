package dev.vole.analysis.bifurcation.normalform;

import dev.vole.analysis.bifurcation.AmplitudeEquations;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CriticalWave;
import dev.vole.analysis.bifurcation.Criticality;
import dev.vole.analysis.bifurcation.Degeneracy;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.taylor.Coefficients;
import dev.vole.analysis.taylor.CriticalMode;
import dev.vole.analysis.taylor.Taylor;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/** Says what sets in where a wave on a uniform state begins to grow. */
public final class PatternForms {
    /** Another wave or mode is unstable too if it grows by more than this share of the fastest rate. */
    private static final double UNSTABLE = 1e-7;

    private final Family family;
    private final double[] state;
    private final double value;
    private final Dispersion dispersion;
    private final double wavenumber;
    private final Dispersion.Onset kind;

    /** For a state with a dispersion relation, on which a wave of some length is critical in one way. */
    public PatternForms(Family family, double[] state, double value, Dispersion.Onset kind, double wavenumber) {
        this.family = family;
        this.state = state;
        this.value = value;
        this.dispersion = family.dispersion(state, value).orElseThrow();
        this.wavenumber = wavenumber;
        this.kind = kind;
    }

    /** The bifurcation, given the speed at which the critical wave's growth rate rises with the parameter. */
    public Bifurcation classify(double speed) {
        Optional<AmplitudeEquations> amplitudes = amplitudes();
        Optional<Boolean> supercritical =
                amplitudes.filter(found -> found.self() != 0).map(found -> found.self() > 0);
        boolean degenerate = amplitudes.isPresent() && supercritical.isEmpty();
        boolean othersStable = othersStable();
        return new Bifurcation(
                kind == Dispersion.Onset.STATIONARY ? BifurcationType.TURING : BifurcationType.WAVE,
                value,
                family.system().state(state),
                dispersion.at(wavenumber),
                dispersion.critical(kind, wavenumber),
                new NormalForm(
                        amplitudes.stream()
                                .mapToDouble(found -> 0 - found.self())
                                .findFirst(),
                        OptionalDouble.of(speed),
                        degenerate
                                ? Optional.of(Criticality.DEGENERATE)
                                : supercritical.map(
                                        gentle -> gentle ? Criticality.SUPERCRITICAL : Criticality.SUBCRITICAL),
                        supercritical.map(gentle -> gentle == (speed > 0) ? Side.ABOVE : Side.BELOW),
                        Optional.of(Degeneracy.ZERO_COEFFICIENT).filter(reason -> degenerate)),
                false,
                othersStable,
                othersStable && supercritical.orElse(false),
                Optional.of(new CriticalWave(wavenumber, amplitudes)));
    }

    /** Whether no uniform mode grows, and no other wave. */
    public boolean othersStable() {
        double least = UNSTABLE * dispersion.at(0).fastestRate();
        return family.spectrum(state, value).modes().stream().allMatch(uniform -> uniform.growth() < least)
                && dispersion.peaks().stream().allMatch(peak -> peak.growth() < least);
    }

    /**
     * The reduction to the centre manifold of three waves. Each pair of them drives a wave of 0, 1, √3 or 2 times their
     * wavenumber, which acts back at the third order. A conserved total would add an equation of its own.
     */
    public Optional<AmplitudeEquations> amplitudes() {
        if (kind != Dispersion.Onset.STATIONARY
                || !(wavenumber > 0 && Double.isFinite(wavenumber))
                || !family.linearization().levelSet().isWhole()) {
            return Optional.empty();
        }
        Taylor taylor = new Taylor(family.forms(), state, family.parameters(value));
        CriticalMode critical = CriticalMode.of(
                matrix(1), Complex.ZERO, dispersion.at(wavenumber).fastestRate());
        Coefficients sums = new Coefficients(critical, taylor, 0);
        ComplexVector q = critical.q();
        ComplexVector square = taylor.b(q, q);
        ComplexVector cube = taylor.c(q, q, q).times(new Complex(-1));
        ComplexVector mean = taylor.b(q, solve(0, square));
        ComplexVector harmonic = taylor.b(q, solve(4, square));
        ComplexVector oblique = taylor.b(q, solve(3, square));
        ComplexVector resonant = taylor.b(q, critical.resolveOffCentre(square));
        return Optional.of(new AmplitudeEquations(
                        family.system().state(q.re()),
                        sums.project(Complex.ONE, square),
                        sums.project(new Complex(2), mean, mean, harmonic, cube),
                        sums.project(Complex.ONE, mean, oblique, resonant, cube)))
                .filter(found -> Double.isFinite(found.quadratic() + found.self() + found.cross()));
    }

    /** J - k²D for a multiple of the critical k². */
    private double[] matrix(int multiple) {
        return dispersion.matrix(multiple * wavenumber * wavenumber);
    }

    private ComplexVector solve(int multiple, ComplexVector force) {
        return Resolvent.solve(matrix(multiple), Complex.ZERO, force).orElseGet(() -> force.times(Complex.NaN));
    }
}
