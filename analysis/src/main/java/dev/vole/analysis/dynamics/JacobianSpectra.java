package dev.vole.analysis.dynamics;

import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.interval.Interval;
import java.util.List;

/** The spectra of flows and maps: the eigenvalues of the Jacobian of the rates, within the level set of any totals. */
record JacobianSpectra(Linearization linearization) implements Spectra {
    @Override
    public Spectrum at(double[] state, double[] parameters, List<Integer> muted) {
        List<Integer> pivots = linearization.levelSet().pivots();
        List<Integer> rows = muted.stream()
                .map(i -> i - (int) pivots.stream().filter(pivot -> pivot < i).count())
                .toList();
        return Spectrum.of(
                linearization.mute(linearization.restrictedJacobian(state, parameters), rows, parameters),
                linearization.step(parameters));
    }

    @Override
    public Spectrum within(double[] state, Interval[] enclosure, double[] parameters) {
        return Spectrum.of(
                linearization.restrictedJacobian(state, parameters),
                linearization.jacobianError(enclosure, parameters),
                linearization.step(parameters));
    }
}
