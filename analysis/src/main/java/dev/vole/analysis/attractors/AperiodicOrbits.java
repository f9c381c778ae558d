package dev.vole.analysis.attractors;

import dev.vole.analysis.lyapunov.Exponent;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Decides what an orbit with no period lies on. */
final class AperiodicOrbits {
    /** Volumes are kept if the exponents add up to less than this share of the largest. */
    private static final double NO_CONTRACTION = 1e-5;

    /** Both halves of a settled orbit span each variable's range to within this share. */
    private static final double STATIONARY = 0.02;

    /** An attractor keeps at most this many states to be drawn. */
    private static final int KEPT = 20_000;

    private AperiodicOrbits() {}

    /** Nothing if the orbit still drifts, or if no exponent shows that it attracts, as in a conservative system. */
    static Optional<Attractor> classify(
            DynamicalSystem system, List<double[]> orbit, double[] scale, Supplier<Exponents> measure) {
        List<State> states = orbit.stream().map(system::state).toList();
        List<Interval> early = Window.extent(states.subList(0, states.size() / 2));
        List<Interval> late = Window.extent(states.subList(states.size() / 2, states.size()));
        double size = Doubles.largest(Doubles.of(scale.length, i -> late.get(i).width() / scale[i]));
        double drift = Doubles.largest(Doubles.of(
                scale.length,
                i -> (Math.abs(late.get(i).lower() - early.get(i).lower())
                                + Math.abs(late.get(i).upper() - early.get(i).upper()))
                        / scale[i]));
        // The extremes of chaos are rarely visited, so it may differ more between the halves.
        if (!(size > 0 && drift < size / 2)) {
            return Optional.empty();
        }
        List<Exponent> spectrum = measure.get().spectrum();
        if (spectrum.isEmpty()) {
            return Optional.empty();
        }
        boolean chaotic = spectrum.get(0).sign() > 0;
        boolean contracts = spectrum.get(spectrum.size() - 1).sign() < 0;
        boolean neutral = spectrum.get(0).sign() == 0 || system.isForced();
        boolean attracts =
                chaotic ? !preservesVolume(spectrum, system) : contracts && neutral && drift < STATIONARY * size;
        return attracts
                ? Optional.of(new Attractor(
                        chaotic ? AttractorType.CHAOTIC : AttractorType.QUASIPERIODIC,
                        states.subList(Math.max(0, states.size() - KEPT), states.size()),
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
