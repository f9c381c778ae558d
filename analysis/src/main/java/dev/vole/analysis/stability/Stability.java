package dev.vole.analysis.stability;

/** The class of an equilibrium or a cycle, from its linearisation. */
public enum Stability {
    /** Every direction is stable. */
    SINK,
    /** Every direction is unstable. */
    SOURCE,
    /** Some directions are stable and the others unstable. */
    SADDLE,
    /** An eigenvalue lies on the stability boundary, as nearly as can be told. */
    NON_HYPERBOLIC,
    /** The equations are not differentiable there. */
    UNKNOWN
}
