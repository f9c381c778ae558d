package dev.vole.services.figure;

import java.util.List;

/** Where a legend stands. */
public enum LegendPlace {
    /** Under the figure. Lettered panels share one there if they can. */
    BELOW,
    /** Beside it. */
    RIGHT,
    /** In the corner of the first panel where it hides least. */
    INSIDE,
    /** In a corner of the first panel. */
    TOP_LEFT,
    /** Likewise. */
    TOP_RIGHT,
    /** Likewise. */
    BOTTOM_LEFT,
    /** Likewise. */
    BOTTOM_RIGHT,
    /** Nowhere. */
    NONE;

    /** The corners that it may take, the preferred one first. */
    List<LegendPlace> corners() {
        return switch (this) {
            case BELOW, RIGHT, NONE -> List.of();
            case INSIDE -> List.of(TOP_RIGHT, TOP_LEFT, BOTTOM_RIGHT, BOTTOM_LEFT);
            default -> List.of(this);
        };
    }
}
