package dev.vole.analysis.attractors;

/** What the orbit from the start does at one point of a chart. */
public enum Regime {
    /** It settles on an equilibrium or a fixed point. */
    EQUILIBRIUM,
    /** It settles on a cycle. */
    CYCLE,
    /** It has no period that was looked for, and its largest exponent is near 0. */
    QUASIPERIODIC,
    /** Its largest exponent is positive. */
    CHAOTIC,
    /** A population that starts positive dies out. */
    EXTINCTION,
    /** It diverges or becomes undefined. */
    DIVERGENCE,
    /** It has not settled, or has a longer period than was looked for. */
    UNDECIDED
}
