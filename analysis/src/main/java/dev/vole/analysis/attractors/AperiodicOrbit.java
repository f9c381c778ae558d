package dev.vole.analysis.attractors;

import dev.vole.analysis.lyapunov.Exponent;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An orbit with no period that keeps to about the same ranges.
 *
 * @param size its largest range, relative to the scale
 * @param drift how far the ranges differ between its halves, likewise
 */
record AperiodicOrbit(double size, double drift) {
    /** Volumes are kept if the exponents add up to less than this share of the largest. */
    private static final double NO_CONTRACTION = 1e-5;

    /** Both halves of a settled orbit span each variable's range to within this share. */
    private static final double STATIONARY = 0.02;

    /** An attractor keeps at most this many states to be drawn. */
    private static final int KEPT = 20_000;

    /** From the range of each variable in each half; nothing if the orbit still drifts. */
    static Optional<AperiodicOrbit> of(List<Interval> early, List<Interval> late, double[] scale) {
        double size = Doubles.largest(Doubles.of(scale.length, i -> late.get(i).width() / scale[i]));
        double drift = Doubles.largest(Doubles.of(
                scale.length,
                i -> (Math.abs(late.get(i).lower() - early.get(i).lower())
                                + Math.abs(late.get(i).upper() - early.get(i).upper()))
                        / scale[i]));
        // The extremes of chaos are rarely visited, so it may differ more between the halves.
        return size > 0 && drift < size / 2 ? Optional.of(new AperiodicOrbit(size, drift)) : Optional.empty();
    }

    /** What it lies on; nothing if no exponent shows that it attracts, as in a conservative system. */
    Optional<Attractor> attractor(ModelSystem system, List<double[]> states, List<Exponent> spectrum) {
        if (spectrum.isEmpty()) {
            return Optional.empty();
        }
        boolean chaotic = spectrum.get(0).sign() > 0;
        boolean contracts = spectrum.get(spectrum.size() - 1).sign() < 0;
        boolean neutral = spectrum.get(0).sign() == 0 || system.isForced();
        boolean attracts = chaotic
                ? !preservesVolume(spectrum, system.skeleton())
                : contracts && neutral && drift < STATIONARY * size;
        return attracts
                ? Optional.of(new Attractor(
                        chaotic ? AttractorType.CHAOTIC : AttractorType.QUASIPERIODIC,
                        states.stream()
                                .skip(Math.max(0, states.size() - KEPT))
                                .map(system.skeleton()::state)
                                .toList(),
                        OptionalDouble.empty(),
                        0,
                        spectrum.stream().map(Exponent::value).toList()))
                : Optional.empty();
    }

    private static boolean preservesVolume(List<Exponent> spectrum, DynamicalSystem system) {
        return spectrum.size() == system.dimension()
                && Math.abs(spectrum.stream().mapToDouble(Exponent::value).sum())
                        < NO_CONTRACTION * spectrum.get(0).value();
    }
}
