package dev.vole.analysis.bifurcation;

import java.util.Optional;

/** Parameter values on one side of a bifurcation. */
public enum Side {
    /** Smaller values. */
    BELOW,
    /** Larger values. */
    ABOVE;

    static Optional<Side> ofSign(double value) {
        return value > 0 ? Optional.of(ABOVE) : value < 0 ? Optional.of(BELOW) : Optional.empty();
    }
}
