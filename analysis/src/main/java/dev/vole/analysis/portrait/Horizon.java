package dev.vole.analysis.portrait;

import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.util.List;

/** How long to follow orbits when the user does not say, judged by the eigenvalues at the equilibria. */
public final class Horizon {
    /** The slowest mode is given this many of its time constants. */
    private static final double SETTLING = 8;
    /** A spiral is given at least the first of these numbers of turns, and at most the second. */
    private static final Interval TURNS = new Interval(12, 80);
    /** In a stiff system the slowest mode counts as at most this much slower than the fastest. */
    private static final double STIFFNESS = 1e3;

    private static final double WITHOUT_EQUILIBRIA = 100;
    private static final Interval STEPS = new Interval(60, 200_000);

    private Horizon() {}

    /** {@return a time in which a flow shows its behaviour near these equilibria, or the time of a map's steps} */
    public static double time(DynamicalSystem system, List<Spectrum> spectra) {
        double time = spectra.stream()
                .flatMapToDouble(spectrum -> spectrum.modes().stream()
                        .filter(mode -> mode.rate().modulus() > mode.error())
                        .mapToDouble(mode -> time(mode, spectrum)))
                .max()
                .orElse(WITHOUT_EQUILIBRIA);
        if (system.isForced() || spectra.isEmpty()) {
            time = Math.max(time, WITHOUT_EQUILIBRIA);
        }
        double step = system.stepSize();
        return step == 0 ? Numbers.round(time, 1) : step * Numbers.round(STEPS.clamp(time / step), 1);
    }

    /** {@return the same from a survey of the system's equilibria} */
    public static double time(DynamicalSystem system) {
        return time(
                system,
                system.isForced()
                        ? List.of()
                        : Equilibria.survey(system).points().stream()
                                .filter(point -> !point.spurious())
                                .map(Equilibrium::spectrum)
                                .toList());
    }

    private static double time(Mode mode, Spectrum spectrum) {
        double settling = SETTLING / Math.abs(mode.growth());
        Eigenvalue eigenvalue = spectrum.eigenvalue(mode);
        double frequency =
                spectrum.step() == 0 ? eigenvalue.im() : Math.atan2(eigenvalue.im(), eigenvalue.re()) / spectrum.step();
        if (frequency == 0) {
            return Math.min(settling, SETTLING * STIFFNESS / spectrum.fastestRate());
        }
        // Measured by the modulus, a heavily damped spiral counts as the node that it nearly is.
        double turn = 2 * Math.PI / Math.max(Math.abs(frequency), Math.abs(mode.growth()));
        return turn * TURNS.clamp(settling / turn);
    }
}
