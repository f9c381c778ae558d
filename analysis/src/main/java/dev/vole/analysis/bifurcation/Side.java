package dev.vole.analysis.bifurcation;

/** Parameter values on one side of a bifurcation. */
public enum Side {
    /** Smaller values. */
    BELOW,
    /** Larger values. */
    ABOVE
}
