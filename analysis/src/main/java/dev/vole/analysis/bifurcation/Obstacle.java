package dev.vole.analysis.bifurcation;

import dev.vole.model.State;

/**
 * A place at which the analysis could not go on as usual. The rest of the result stands.
 *
 * @param kind what was met
 * @param value the parameter's value there
 * @param state the state there
 */
public record Obstacle(Kind kind, double value, State state) {
    /** What was met. */
    public enum Kind {
        /** No step along the branch succeeds: the equations are singular or not smooth. */
        STALLED,
        /** A limit on the length or number of branches was reached. */
        LIMIT,
        /** An eigenvalue jumps across the stability boundary, at a kink or a pole. */
        JUMP,
        /** A cycle's period grows without bound, but no equilibrium was found for it to meet. */
        UNBOUNDED_PERIOD,
        /** The equilibria are not isolated, so they form no branches. */
        CONTINUUM,
        /** So many roots of delay equations are unstable that the next to cross are not followed. */
        MANY_ROOTS
    }
}
