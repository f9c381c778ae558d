package dev.vole.analysis.persistence;

import dev.vole.model.State;
import java.util.List;

/**
 * The equilibrium that is proved to attract every start of some kind. Where totals are conserved, only starts with the
 * totals of the system's own are meant.
 *
 * @param state the equilibrium, in which a population that dies out is 0
 * @param positiveStarts whether the starts are those in the domain with every variable positive, and not all states
 */
public record GlobalAttractor(State state, boolean positiveStarts) {
    /** {@return the variables that are 0 at the equilibrium} */
    public List<String> absent() {
        return state.names().stream().filter(name -> state.get(name) == 0).toList();
    }
}
