package dev.vole.analysis.bifurcation;

/** Why the normal form of a bifurcation does not decide what happens. */
public enum Degeneracy {
    /** Its leading coefficient is zero, as nearly as can be told. */
    ZERO_COEFFICIENT,
    /** Further eigenvalues are critical at the same point. */
    FURTHER_CRITICAL_MODES,
    /** The multipliers are third roots of unity. */
    RESONANCE_1_3,
    /** The multipliers are fourth roots of unity. */
    RESONANCE_1_4,
    /** The equations do not have three derivatives there. */
    NOT_SMOOTH
}
