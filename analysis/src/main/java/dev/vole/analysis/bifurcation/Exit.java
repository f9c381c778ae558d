package dev.vole.analysis.bifurcation;

import dev.vole.model.State;

/**
 * A place inside the range at which a branch ends without a bifurcation.
 *
 * @param kind where it goes
 * @param value the parameter's value
 * @param state the last state on the branch
 * @param side where the branch exists
 * @param stable whether it is stable just before
 */
public record Exit(Kind kind, double value, State state, Side side, boolean stable) {
    /** Where a branch goes. */
    public enum Kind {
        /** It crosses an edge of the domain. */
        EDGE,
        /** It runs into a state at which the equations are singular, as where all the species of a ratio die out. */
        SINGULAR_POINT,
        /** It grows beyond the box that is searched. */
        INFINITY
    }
}
