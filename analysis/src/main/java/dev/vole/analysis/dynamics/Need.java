package dev.vole.analysis.dynamics;

/** Something that an analysis needs, and that not every model can give. */
public enum Need {
    /** Rest states, and the spectrum at each. */
    REST_STATES,
    /** Tangent vectors that can be carried along orbits. */
    TANGENTS,
    /** Ordinary differential equations that are the whole model, as schemes and most proofs need. */
    FLOW,
    /** A rule in closed form that takes each state to the next, as control needs. */
    MAP,
    /** A state and rates that never jump along an orbit, as collocation needs. */
    CONTINUITY,
    /** Equations that are the whole model, with no events, diffusion or delays beside them. */
    EQUATIONS,
    /** A state that is one value of each variable, and not a field over a habitat or a history. */
    MIXING,
    /** Rates that depend on the present alone, so that a linearisation is one matrix. */
    PRESENT
}
