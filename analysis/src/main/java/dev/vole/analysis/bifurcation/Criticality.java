package dev.vole.analysis.bifurcation;

/** On which side of a bifurcation its new orbit lives. */
public enum Criticality {
    /** Where the old one has become unstable in the critical direction: a gentle change. */
    SUPERCRITICAL,
    /** Where the old one is still stable in the critical direction: an abrupt change. */
    SUBCRITICAL,
    /** The normal form does not decide. */
    DEGENERATE
}
