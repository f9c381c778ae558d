package dev.vole.analysis.consistency;

import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Linearization;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Does each equilibrium keep its class, and up to which step? */
final class StabilityCheck {
    /** Steps are scanned this many decades beyond an equilibrium's fastest and slowest times. */
    private static final int DECADES = 7;

    private static final int PER_DECADE = 40;

    /** A rate below this share of the fastest is a zero eigenvalue, and sets no time scale. */
    private static final double ZERO_RATE = 1e-12;

    /** The relative error of the Jacobian at a computed equilibrium, before a long step magnifies it. */
    private static final double JACOBIAN_ROUNDING = 1e-14;

    /** The magnified error is capped here, or no class could be told at a very long step. */
    private static final double MAX_JACOBIAN_ERROR = 1e-3;

    /** Enough bisections to exhaust the digits of a double. */
    private static final int HALVINGS = 60;

    private final Reference reference;
    private final DiscreteMap map;
    private final Linearization linearization;
    private final List<Equilibrium> kept;

    StabilityCheck(Reference reference, DiscreteMap map) {
        Predicate<State> fixed = EquilibriaCheck.fixedBy(reference, map);
        this.reference = reference;
        this.map = map;
        this.linearization = Dynamics.of(map).spectra(List.of(DiscreteMap.STEP)).linearization();
        this.kept = reference.points().stream()
                .filter(point -> point.stability() != Stability.UNKNOWN && fixed.test(point.state()))
                .toList();
    }

    Check check() {
        double step = map.stepSize();
        Optional<Equilibrium> changed = kept.stream()
                .filter(point -> differs(point, step))
                .min(Comparator.comparing(point -> point.stability() != Stability.SINK));
        if (changed.isPresent()) {
            Equilibrium point = changed.get();
            return Check.fails(
                    point.state() + " is " + describe(point.spectrum()) + " in the flow, but "
                            + describe(spectrum(point, step)) + " in the map.",
                    Witness.fixedPoint(point.state()));
        }
        if (kept.isEmpty()) {
            return Check.unknown("The flow has no isolated equilibrium of known class that the map keeps.");
        }
        long undecided = reference.points().size()
                - kept.stream()
                        .filter(point -> spectrum(point, step).stability() == point.stability())
                        .count();
        return undecided == 0
                ? Check.observed("Each equilibrium keeps its class.")
                : Check.unknown(
                        undecided == reference.points().size()
                                ? "The class could not be compared at any equilibrium."
                                : "The class could not be compared at " + undecided + " of "
                                        + reference.points().size() + " equilibria; elsewhere it is kept.");
    }

    private static String describe(Spectrum spectrum) {
        return spectrum.stability() == Stability.NON_HYPERBOLIC
                ? "non-hyperbolic" + (spectrum.unstableCount() > 0 ? " and unstable" : "")
                : "a " + spectrum.stability().name().toLowerCase(Locale.ROOT);
    }

    Optional<CriticalStep> criticalStep() {
        return kept.stream()
                .flatMap(point -> criticalStep(point).stream())
                .min(Comparator.comparingDouble(CriticalStep::step));
    }

    /** The same, with the bifurcation named. */
    CriticalStep classified(CriticalStep critical) {
        return critical.step() == 0
                ? critical
                : new CriticalStep(
                        critical.step(),
                        critical.equilibrium(),
                        critical.becomes(),
                        Bifurcations.atFixedState(
                                map,
                                DiscreteMap.STEP.name(),
                                critical.step(),
                                critical.equilibrium().state()));
    }

    private Optional<CriticalStep> criticalStep(Equilibrium point) {
        DoubleSummaryStatistics rates = point.spectrum().modes().stream()
                .mapToDouble(mode -> mode.rate().modulus())
                .filter(rate -> rate > ZERO_RATE * point.spectrum().fastestRate())
                .summaryStatistics();
        double ratio = Math.pow(10, 1.0 / PER_DECADE);
        double safe = 0;
        for (double step = Math.pow(10, -DECADES) / rates.getMax();
                rates.getCount() > 0 && step < Math.pow(10, DECADES) / rates.getMin();
                step *= ratio) {
            if (differs(point, step)) {
                boolean always = point.stability() == Stability.NON_HYPERBOLIC
                        && spectrum(point, step).stability() != Stability.NON_HYPERBOLIC;
                return Optional.of(new CriticalStep(
                        always ? 0 : bisect(point, safe, step),
                        point,
                        spectrum(point, step).stability(),
                        Optional.empty()));
            }
            safe = step;
        }
        return Optional.empty();
    }

    /** On the bare sign of the growth that changes, so that no allowance for rounding blurs the place. */
    private double bisect(Equilibrium point, double safe, double unsafe) {
        List<Mode> after = spectrum(point, unsafe).modes();
        boolean mostStable = point.stability() == Stability.SOURCE
                || (point.stability() != Stability.SINK
                        && after.get(after.size() - 1).growth() > 0);
        int mode = mostStable ? after.size() - 1 : 0;
        Interval bracket = new Interval(safe, unsafe);
        for (int halving = 0; halving < HALVINGS; halving++) {
            List<Mode> modes = spectrum(point, bracket.midpoint()).modes();
            boolean changed = modes.isEmpty()
                    || (point.stability() == Stability.NON_HYPERBOLIC
                            ? differs(point, bracket.midpoint())
                            : (modes.get(mode).growth() > 0) == (after.get(mode).growth() > 0));
            bracket = changed
                    ? new Interval(bracket.lower(), bracket.midpoint())
                    : new Interval(bracket.midpoint(), bracket.upper());
        }
        return bracket.lower();
    }

    /** A class that rounding hides counts as no difference. */
    private boolean differs(Equilibrium point, double step) {
        Spectrum spectrum = spectrum(point, step);
        if (spectrum.stability() == Stability.NON_HYPERBOLIC) {
            return point.spectrum().unstableCount() == 0 && spectrum.unstableCount() > 0;
        }
        return spectrum.stability() != Stability.UNKNOWN && spectrum.stability() != point.stability();
    }

    private Spectrum spectrum(Equilibrium point, double step) {
        double[] parameters = map.parameterValues();
        parameters[map.parameterIndex(DiscreteMap.STEP.name())] = step;
        double[] jacobian = linearization.restrictedJacobian(point.state().toArray(), parameters);
        // A long step magnifies the rounding of the equilibrium and of the flow's Jacobian.
        double blur = JACOBIAN_ROUNDING * Math.pow(1 + step * point.spectrum().fastestRate(), 2);
        Spectrum spectrum = Spectrum.of(
                jacobian,
                Doubles.of(jacobian.length, k -> Math.min(MAX_JACOBIAN_ERROR, blur) * Math.abs(jacobian[k])),
                step);
        return point.spectrum().modes().stream()
                        .anyMatch(mode -> mode.sign() == 0 && mode.rate().isReal())
                ? spectrum.singular()
                : spectrum;
    }
}
