package dev.vole.analysis.equilibria;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.attraction.Attraction;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;

/**
 * An isolated equilibrium of a flow, or fixed point of a map.
 *
 * @param state where it is
 * @param spectrum the linear behaviour there
 * @param proved whether it is proved to exist; a multiple root is only found numerically
 * @param spurious whether it belongs to a discretisation and not to the flow
 * @param attracting whether all starts near it in the domain tend to it; where the spectrum does not decide, that is
 *     found numerically, on the centre manifold
 */
public record Equilibrium(State state, Spectrum spectrum, boolean proved, boolean spurious, Verdict attracting) {
    /**
     * Creates an equilibrium that is judged by its spectrum alone.
     *
     * @param state where it is
     * @param spectrum the linear behaviour there
     * @param proved whether it is proved to exist
     * @param spurious whether it belongs to a discretisation and not to the flow
     */
    public Equilibrium(State state, Spectrum spectrum, boolean proved, boolean spurious) {
        this(state, spectrum, proved, spurious, Attraction.ofModes(spectrum));
    }

    /** {@return its class} */
    public Stability stability() {
        return spectrum.stability();
    }
}
