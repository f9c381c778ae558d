package dev.vole.analysis.portrait;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Linearization;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * One branch of a saddle's stable or unstable manifold, where that is a curve.
 *
 * @param saddle the saddle
 * @param stable whether orbits on it approach the saddle
 * @param orbit the curve, from the saddle outward
 */
public record Separatrix(State saddle, boolean stable, Orbit orbit) {
    /** The curve starts this share of the window from the saddle, along the eigenvector. */
    private static final double OFFSET = 1e-5;
    /** It is followed until it is this many windows outside. */
    private static final double OVERSHOOT = 0.5;

    /**
     * {@return the separatrices of a flow's saddles that start within its domain}
     *
     * @param flow the flow
     * @param equilibria its equilibria, of which the saddles inside the window are used
     * @param window where to follow the curves; each ends half a window outside
     * @param duration how long to follow each curve once it has left the saddle
     * @throws InvalidInputException if the flow depends on time
     * @throws CancellationException if the thread is interrupted
     */
    public static List<Separatrix> of(Flow flow, List<Equilibrium> equilibria, Window window, double duration) {
        Linearization linearization = Dynamics.of(flow).spectra(List.of()).linearization();
        Interval[] domain = flow.domain().toArray(Interval[]::new);
        List<Separatrix> curves = new ArrayList<>();
        for (Equilibrium saddle : equilibria) {
            double[] state = saddle.state().toArray();
            if (saddle.stability() != Stability.SADDLE || !window.contains(state, 0)) {
                continue;
            }
            for (Mode mode : loneModes(saddle.spectrum())) {
                double[] direction = Resolvent.eigenvector(
                                linearization.jacobian(state, flow.parameterValues()),
                                state.length,
                                new Complex(mode.rate().re()),
                                saddle.spectrum().fastestRate())
                        .re();
                double reach = OFFSET
                        / Doubles.largest(Doubles.of(
                                state.length, i -> direction[i] / window.side(i).width()));
                double time = Math.copySign(duration - Math.log(OFFSET) / Math.abs(mode.growth()), mode.growth());
                Stream.of(Doubles.plus(state, reach, direction), Doubles.plus(state, -reach, direction))
                        .filter(start -> Boxes.contains(domain, start))
                        .map(start -> Orbit.trace(
                                flow.withStart(flow.state(start)),
                                time,
                                point -> window.contains(point, OVERSHOOT) && Boxes.contains(domain, point)))
                        .forEach(orbit -> curves.add(new Separatrix(saddle.state(), mode.sign() < 0, orbit)));
            }
        }
        return List.copyOf(curves);
    }

    private static List<Mode> loneModes(Spectrum spectrum) {
        return spectrum.modes().stream()
                .filter(mode -> spectrum.modes().stream()
                                .filter(other -> other.sign() == mode.sign())
                                .count()
                        == 1)
                .toList();
    }
}
