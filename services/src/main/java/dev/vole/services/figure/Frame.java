package dev.vole.services.figure;

import dev.vole.model.interval.Interval;

/**
 * Where one panel of a drawn figure lies.
 *
 * @param pixels its horizontal extent, from the left
 * @param rows its vertical extent, from the top
 * @param across its horizontal axis, with the range shown
 * @param up its vertical axis, with the range shown
 */
public record Frame(Interval pixels, Interval rows, Axis across, Axis up) {
    /** {@return whether a point of the page is in it} */
    public boolean contains(double x, double y) {
        return pixels.contains(x) && rows.contains(y);
    }

    /** {@return the horizontal value at a place on the page} */
    public double acrossAt(double x) {
        return across.valueAt((x - pixels.lower()) / pixels.width());
    }

    /** {@return the vertical value at a place on the page} */
    public double upAt(double y) {
        return up.valueAt((rows.upper() - y) / rows.width());
    }
}
