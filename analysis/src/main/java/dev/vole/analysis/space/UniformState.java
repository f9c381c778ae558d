package dev.vole.analysis.space;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Spectra;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.HabitatModes;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A state that is at rest and the same everywhere, with what diffusion does to it.
 *
 * @param mixed the same equilibrium of the reactions alone
 * @param waves how perturbations that vary in space grow, unless the reactions have no derivative there
 * @param fronts how fast each absent species that can invade it spreads
 */
public record UniformState(Equilibrium mixed, Optional<WaveGrowth> waves, List<FrontSpeed> fronts) {
    /**
     * {@return some equilibria of a model's reactions as its uniform states, in the same order}
     *
     * @param model the model
     * @param equilibria equilibria of its skeleton
     * @throws InvalidInputException if the reactions vary in space or time, or jump
     */
    public static List<UniformState> of(ReactionDiffusion model, List<Equilibrium> equilibria) {
        Spectra spectra = Dynamics.of(model).spectra(List.of());
        return equilibria.stream()
                .map(point -> {
                    Optional<Dispersion> dispersion = spectra.dispersion(
                                    point.state().toArray(), model.skeleton().parameterValues())
                            .filter(found -> point.stability() != Stability.UNKNOWN);
                    return new UniformState(
                            point,
                            dispersion.map(found -> WaveGrowth.of(found, HabitatModes.of(model))),
                            dispersion
                                    .map(found -> FrontSpeed.into(point.state(), found))
                                    .orElse(List.of()));
                })
                .toList();
    }

    /** {@return its class, counting every mode of the habitat} Short waves decay, so a source of the reactions is a saddle. */
    public Stability stability() {
        return waves.map(found -> {
                    Stream<Mode> modes = Stream.of(
                                    mixed.spectrum(),
                                    found.dispersion().at(found.leastStable().wavenumber()),
                                    found.dispersion().at(Double.POSITIVE_INFINITY))
                            .flatMap(spectrum -> spectrum.modes().stream());
                    return new Spectrum(modes.toList(), 0).stability();
                })
                .orElse(Stability.UNKNOWN);
    }

    /** {@return whether all starts near it in the domain tend to it} */
    public Verdict attracting() {
        int sign = waves.map(found -> found.growth(found.leastStable()).sign()).orElse(0);
        return sign > 0 || mixed.attracting() == Verdict.FAILS
                ? Verdict.FAILS
                : sign < 0 ? mixed.attracting() : Verdict.UNKNOWN;
    }
}
