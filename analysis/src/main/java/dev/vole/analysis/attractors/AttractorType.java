package dev.vole.analysis.attractors;

/** The kinds of attractor. */
public enum AttractorType {
    /** An equilibrium of a flow, or a fixed point of a map. */
    EQUILIBRIUM,
    /** A periodic orbit. */
    CYCLE,
    /** An invariant curve or torus: no period was found, and no exponent is positive. */
    QUASIPERIODIC,
    /** The largest exponent is positive. */
    CHAOTIC
}
