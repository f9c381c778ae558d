package dev.vole.analysis.equilibria;

import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.State;
import java.util.List;

/**
 * A periodic orbit of a map, found numerically.
 *
 * @param states its states in order; one for a fixed point
 * @param spectrum the multipliers of a whole turn
 */
public record Cycle(List<State> states, Spectrum spectrum) {
    /** {@return its least period} */
    public int period() {
        return states.size();
    }
}
