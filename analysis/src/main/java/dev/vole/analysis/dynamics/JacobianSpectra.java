package dev.vole.analysis.dynamics;

import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;

/** The spectra of flows and maps: the eigenvalues of the Jacobian of the rates, within the level set of any totals. */
record JacobianSpectra(Linearization linearization) implements Spectra {
    @Override
    public Spectrum at(double[] state, double[] parameters, List<Integer> muted) {
        List<Integer> pivots = linearization.levelSet().pivots();
        List<Integer> rows = muted.stream()
                .map(i -> i - (int) pivots.stream().filter(pivot -> pivot < i).count())
                .toList();
        double[] jacobian = linearization.mute(linearization.restrictedJacobian(state, parameters), rows, parameters);
        return Spectrum.of(jacobian, linearization.integrationError(jacobian), linearization.step(parameters));
    }

    @Override
    public Spectrum within(double[] state, Interval[] enclosure, double[] parameters) {
        double[] jacobian = linearization.restrictedJacobian(state, parameters);
        return Spectrum.of(
                jacobian,
                Doubles.plus(
                        linearization.jacobianError(enclosure, parameters),
                        1,
                        linearization.integrationError(jacobian)),
                linearization.step(parameters));
    }
}
