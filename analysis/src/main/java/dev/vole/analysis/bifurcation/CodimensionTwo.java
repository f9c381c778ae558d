package dev.vole.analysis.bifurcation;

import dev.vole.model.State;

/**
 * A point of a parameter plane at which a bifurcation is itself degenerate.
 *
 * @param type what happens
 * @param across the first parameter's value
 * @param up the second parameter's value
 * @param state the equilibrium
 */
public record CodimensionTwo(Type type, double across, double up, State state) {
    /** What happens. */
    public enum Type {
        /** Two fold curves meet in a point. */
        CUSP,
        /** A Hopf curve ends on a fold curve, with a double zero eigenvalue. */
        BOGDANOV_TAKENS,
        /** A Hopf point changes between supercritical and subcritical. */
        GENERALIZED_HOPF,
        /** A flip changes between supercritical and subcritical. */
        GENERALIZED_FLIP,
        /** A Neimark-Sacker point changes between supercritical and subcritical. */
        CHENCINER,
        /** A fold and a flip coincide. */
        FOLD_FLIP,
        /** A Neimark-Sacker curve ends with a double multiplier 1. */
        RESONANCE_1_1,
        /** A Neimark-Sacker curve ends with a double multiplier -1. */
        RESONANCE_1_2,
        /** The critical multipliers are third roots of unity. */
        RESONANCE_1_3,
        /** The critical multipliers are fourth roots of unity. */
        RESONANCE_1_4
    }
}
