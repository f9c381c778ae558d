package dev.vole.analysis.equilibria;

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
 */
public record Equilibrium(State state, Spectrum spectrum, boolean proved, boolean spurious) {
    /** {@return its class} */
    public Stability stability() {
        return spectrum.stability();
    }
}
