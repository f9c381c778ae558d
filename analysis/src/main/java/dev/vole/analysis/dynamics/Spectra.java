package dev.vole.analysis.dynamics;

import dev.vole.analysis.linear.CharacteristicMatrix;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Optional;

/**
 * The spectrum at any rest state of one model, from which stability, bifurcations, curves and regimes follow. Safe to share
 * between threads.
 *
 * <p>Whatever the model, a mode is stable when its growth is negative, the modes come least stable first, and their
 * growths change continuously with the state and the parameters. They serve as the test functions of continuation.
 */
public interface Spectra {
    /** {@return the spectrum at a rest state, given the values of all the parameters} It has no modes where there is no derivative. */
    default Spectrum at(double[] state, double[] parameters) {
        return at(state, parameters, List.of());
    }

    /** {@return the same with the modes of some absent species made stable, where those are neutral and would hide others} */
    Spectrum at(double[] state, double[] parameters, List<Integer> muted);

    /** {@return the spectrum of a rest state that is only known to lie in a box, with that doubt in the errors of its modes} */
    Spectrum within(double[] state, Interval[] enclosure, double[] parameters);

    /**
     * {@return how perturbations that vary in space grow at a rest state, if the model has diffusion and a derivative there} The
     * other methods give the modes of uniform perturbations.
     */
    default Optional<Dispersion> dispersion(double[] state, double[] parameters) {
        return Optional.empty();
    }

    /** {@return the characteristic matrix at a rest state, with some modes muted, if the model has delays} */
    default Optional<CharacteristicMatrix> characteristic(double[] state, double[] parameters, List<Integer> muted) {
        return Optional.empty();
    }

    /** {@return the derivatives of the model's ordinary rates, for normal forms and for the search of rest states} */
    Linearization linearization();
}
