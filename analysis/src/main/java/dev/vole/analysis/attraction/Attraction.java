package dev.vole.analysis.attraction;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Linearization;
import dev.vole.analysis.dynamics.Spectra;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.analysis.taylor.Coefficients;
import dev.vole.analysis.taylor.CriticalMode;
import dev.vole.analysis.taylor.Taylor;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Decides whether a rest state attracts all the starts near it in the domain. Hyperbolic states are decided by their modes,
 * and others numerically: by a normal form, by the drift on the centre manifold, or by the growth of rare species. Safe to
 * share between threads.
 */
public final class Attraction {
    /** Rounding splits a double zero into a pair that turns this slowly, beside the fastest mode. */
    private static final double STILL = 1e-6;

    private final DynamicalSystem system;
    private final Collection<Expr> varied;
    private final Linearization linearization;
    private final Map<List<Integer>, SlowManifold> manifolds = new ConcurrentHashMap<>();
    private final Map<List<Integer>, Optional<Spectra>> residents = new ConcurrentHashMap<>();
    private final Map<List<Integer>, List<Integer>> invaders = new ConcurrentHashMap<>();

    /** Prepares for the same values of the parameters as a linearisation, whose varied ones are given. */
    public Attraction(DynamicalSystem system, Collection<Expr> varied, Linearization linearization) {
        this.system = system;
        this.varied = varied;
        this.linearization = linearization;
    }

    /** {@return the verdict of the modes alone} */
    public static Verdict ofModes(Spectrum spectrum) {
        return spectrum.stability() == Stability.SINK
                ? Verdict.HOLDS
                : spectrum.unstableCount() > 0 ? Verdict.FAILS : Verdict.UNKNOWN;
    }

    /**
     * {@return whether a rest state attracts}
     *
     * @param here the system at the values of the parameters
     * @param state the rest state
     * @param spectrum its modes, if it has any
     * @param blur how far the state may be off, relative to its size
     */
    public Verdict of(DynamicalSystem here, double[] state, Spectrum spectrum, double blur) {
        boolean smooth = !linearization.isSingular(state) && !spectrum.modes().isEmpty();
        if (smooth && ofModes(spectrum) != Verdict.UNKNOWN) {
            return ofModes(spectrum);
        }
        List<Mode> critical =
                spectrum.modes().stream().filter(mode -> mode.sign() == 0).toList();
        if (smooth && critical.size() == 1 && isSlow(critical.get(0), spectrum)) {
            return drift(here, state, mode(here, state, spectrum, Complex.ZERO), blur);
        }
        if (smooth
                && critical.size() == (critical.get(0).rate().isReal() ? 1 : 2)
                && !isSlow(critical.get(0), spectrum)) {
            return oscillation(here, state, spectrum, critical.get(0));
        }
        return invasion(here, state);
    }

    private static boolean isSlow(Mode mode, Spectrum spectrum) {
        return mode.rate().isReal()
                ? spectrum.step() * mode.rate().re() > -1
                : mode.rate().modulus() < STILL * spectrum.fastestRate();
    }

    private CriticalMode mode(DynamicalSystem here, double[] state, Spectrum spectrum, Complex mu) {
        return CriticalMode.of(linearization.jacobian(state, here.parameterValues()), mu, spectrum.fastestRate());
    }

    /** A flip or a turning pair, by the sign of its cubic term. */
    private Verdict oscillation(DynamicalSystem here, double[] state, Spectrum spectrum, Mode critical) {
        Complex mu = new Complex(critical.rate().re(), Math.abs(critical.rate().im()));
        Taylor taylor = new Taylor(
                Taylor.compile(system, Expr.symbol("none#"), linearization.rates()), state, here.parameterValues());
        Coefficients normal = new Coefficients(mode(here, state, spectrum, mu), taylor, spectrum.step());
        double growth = critical.rate().isReal()
                ? -normal.flip()
                : normal.isResonant(3) || normal.isResonant(4) ? 0 : normal.lyapunov();
        return growth < 0 ? Verdict.HOLDS : growth > 0 ? Verdict.FAILS : Verdict.UNKNOWN;
    }

    /**
     * One eigenvalue 0, or one multiplier 1. Starts near the state end up on the side of its centre manifold that the sign
     * of p · offset gives, so a side counts only if the domain holds such an offset.
     */
    private Verdict drift(DynamicalSystem here, double[] state, CriticalMode mode, double blur) {
        double[] p = mode.p().re();
        double[] q = mode.q().re();
        if (!Doubles.isFinite(p)) {
            return Verdict.UNKNOWN;
        }
        int lead = Collections.max(
                IntStream.range(0, p.length).boxed().toList(), Comparator.comparingDouble(i -> p[i] * q[i]));
        List<Interval> domain = here.domain();
        SlowManifold manifold = manifold(List.of(lead));
        Verdict verdict = Verdict.HOLDS;
        for (int side : new int[] {1, -1}) {
            if (IntStream.range(0, p.length)
                    .anyMatch(i -> p[i] != 0
                            && state[i]
                                    != (side * p[i] > 0
                                            ? domain.get(i).upper()
                                            : domain.get(i).lower()))) {
                double direction = side * Math.signum(q[lead]);
                double away = direction * manifold.signs(here, state, new double[] {direction}, blur)[0];
                if (away > 0) {
                    return Verdict.FAILS;
                }
                verdict = away < 0 ? verdict : Verdict.UNKNOWN;
            }
        }
        return verdict;
    }

    /** The residents must be stable among themselves, and the absent species must all decline when they are rare. */
    private Verdict invasion(DynamicalSystem here, double[] state) {
        List<Interval> domain = here.domain();
        List<Integer> rare = invaders.computeIfAbsent(
                IntStream.range(0, state.length)
                        .filter(i -> state[i] == 0 && domain.get(i).lower() == 0)
                        .boxed()
                        .toList(),
                absent -> absent.stream()
                        .filter(i -> !Orthant.stayingAbsent(system.undiscretized(), List.of(i))
                                .isEmpty())
                        .toList());
        if (rare.isEmpty()) {
            return Verdict.UNKNOWN;
        }
        Reduction face = Reduction.without(system, rare::contains);
        double[] present = face.restrict(state);
        double[] parameters = here.parameterValues();
        Verdict settled = residents
                .computeIfAbsent(
                        rare,
                        absent -> Optional.of(face)
                                .filter(part -> present.length > 0)
                                .map(part -> Dynamics.of(part.system()).spectra(varied)))
                .map(part -> ofModes(part.within(present, Boxes.around(present, 0), parameters)))
                .orElse(Verdict.HOLDS);
        SlowManifold manifold = manifold(rare);
        Verdict invaded = settled == Verdict.FAILS
                ? settled
                : RareSpecies.allDecline(rare.size(), shares -> manifold.signs(here, state, shares, 0));
        return invaded == Verdict.HOLDS ? settled : invaded;
    }

    private SlowManifold manifold(List<Integer> slow) {
        return manifolds.computeIfAbsent(slow, chosen -> {
            // The inner iteration of an implicit scheme hides its rounding, and near rest it moves as its flow does.
            List<Expr> rates = Graph.isExplicit(linearization.rates())
                    ? linearization.rates()
                    : Dynamics.of(system.undiscretized())
                            .spectra(varied)
                            .linearization()
                            .rates();
            return new SlowManifold(system, rates, chosen);
        });
    }
}
