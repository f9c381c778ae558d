package dev.vole.analysis.portrait;

import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Stages;
import dev.vole.schemes.StroboscopicMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * The time scales of a system, judged by the eigenvalues at its equilibria. They stand in where the user does not say
 * how long to follow an orbit.
 *
 * @param time a round duration in which orbits show their behaviour; for a map, a whole number of steps
 * @param fastestRate the largest absolute eigenvalue of the rates, or 0 if there is no equilibrium
 */
public record Horizon(double time, double fastestRate) {
    /** The slowest mode is given this many of its time constants. */
    private static final double SETTLING = 8;
    /** A spiral is given at least the first of these numbers of turns, and at most the second. */
    private static final Interval TURNS = new Interval(12, 60);
    /** In a stiff system the slowest mode counts as at most this much slower than the fastest. */
    private static final double STIFFNESS = 1e3;

    /** An orbit is given this many of its rarest pulses. */
    private static final double PULSES = 30;
    /** A seasonal flow is given at least this many of its periods. */
    private static final double SEASONS = 12;

    /** A trigger may send the orbit back to where it began, so it is given the time to settle this many times. */
    private static final double RESTARTS = 3;

    /** An orbit is given this many of its longest delays, which is about a dozen turns of the cycles that they cause. */
    private static final double MEMORIES = 50;

    private static final double WITHOUT_EQUILIBRIA = 100;
    private static final Interval STEPS = new Interval(60, 200_000);

    /** A step that is an integration costs as much as a thousand of a formula. */
    private static final Interval COMPUTED_STEPS = new Interval(60, 500);

    /**
     * {@return the time scales of a system}
     *
     * @param system the system, whose equilibria are searched for
     * @throws CancellationException if the thread is interrupted
     */
    public static Horizon of(DynamicalSystem system) {
        return of(system, Equilibria.landmarks(system));
    }

    /**
     * {@return the time scales of a model that may have events} They are those of the flow between the events, with time
     * for enough of them.
     *
     * @param system the model, whose skeleton's equilibria are searched for
     * @throws CancellationException if the thread is interrupted
     */
    public static Horizon of(ModelSystem system) {
        Horizon between = of(system.skeleton());
        Map<String, Double> values = system.skeleton().valuesByName();
        double time = system.events().stream()
                .mapToDouble(event -> event instanceof Event.Pulse pulse
                        ? Math.max(0, pulse.first().evaluate(values))
                                + PULSES * pulse.period().evaluate(values)
                        : RESTARTS * between.time())
                .map(needed -> Numbers.round(needed, 1))
                .reduce(between.time(), Math::max);
        double memory = system.delayed()
                .map(flow -> Numbers.round(MEMORIES * Doubles.largest(flow.delays()), 1))
                .orElse(0.0);
        return new Horizon(Math.max(time, memory), between.fastestRate());
    }

    /**
     * {@return the time scales of a system whose equilibria are known}
     *
     * @param system the system
     * @param equilibria its equilibria, of which the spurious ones are ignored; with none the time is 100, or a dozen
     *     periods of the forcing if that is more
     */
    public static Horizon of(DynamicalSystem system, List<Equilibrium> equilibria) {
        List<Spectrum> spectra = equilibria.stream()
                .filter(point -> !point.spurious())
                .map(Equilibrium::spectrum)
                .toList();
        double time = spectra.stream()
                .flatMapToDouble(spectrum -> spectrum.modes().stream()
                        .filter(mode -> mode.rate().modulus() > mode.error())
                        .mapToDouble(mode -> time(mode, spectrum)))
                .max()
                .orElseGet(() -> Math.max(WITHOUT_EQUILIBRIA, SEASONS * forcingPeriod(system)));
        double step = system.stepSize();
        return new Horizon(
                step == 0
                        ? Numbers.round(time, 1)
                        : step
                                * Numbers.round(
                                        (Graph.isComputed(system.rates()) ? COMPUTED_STEPS : STEPS).clamp(time / step),
                                        1),
                spectra.stream().mapToDouble(Spectrum::fastestRate).max().orElse(0));
    }

    /**
     * {@return the time scales of a model whose rest states are known} The motion along a threshold counts too.
     *
     * @param system a model, which may have events
     * @param rests its rest states
     */
    public static Horizon of(ModelSystem system, RestStates rests) {
        Stream<Equilibrium> sliding = rests.pseudoEquilibria().stream()
                .flatMap(point ->
                        point.spectrum().map(along -> new Equilibrium(point.state(), along, false, false)).stream());
        return system.events().isEmpty()
                ? of(
                        system.skeleton(),
                        Stream.concat(rests.equilibria().rests().stream(), sliding)
                                .toList())
                : of(system);
    }

    /** The period of a flow's forcing, or 0 if it has none. */
    private static double forcingPeriod(DynamicalSystem system) {
        try {
            return StroboscopicMap.isForcedFlow(system)
                    ? StroboscopicMap.period(system, Optional.empty()).evaluate(system.valuesByName())
                    : 0;
        } catch (InvalidInputException e) {
            Stages.recovered("The forcing sets no time scale", e);
            return 0;
        }
    }

    private static double time(Mode mode, Spectrum spectrum) {
        double settling = SETTLING / Math.abs(mode.growth());
        Eigenvalue eigenvalue = spectrum.eigenvalue(mode);
        double frequency =
                spectrum.step() == 0 ? eigenvalue.im() : Math.atan2(eigenvalue.im(), eigenvalue.re()) / spectrum.step();
        if (frequency == 0) {
            return Math.min(settling, SETTLING * STIFFNESS / spectrum.fastestRate());
        }
        // A heavily damped spiral counts as the node that it nearly is.
        double turn = 2 * Math.PI / Math.max(Math.abs(frequency), Math.abs(mode.growth()));
        return turn * TURNS.clamp(settling / turn);
    }
}
