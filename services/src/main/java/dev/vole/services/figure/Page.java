package dev.vole.services.figure;

import java.util.OptionalDouble;

/**
 * The paper that a figure is set on.
 *
 * @param width its width in millimetres
 * @param height its height; if absent, one that suits the panels
 * @param dpi the pixels to the inch of an image, and of the dense layers in a vector file
 * @param fontSize the size of all text in points, with which lines and marks scale
 * @param theme its colours
 */
public record Page(double width, OptionalDouble height, int dpi, double fontSize, Theme theme) {
    /** Millimetres to the inch. */
    public static final double INCH = 25.4;

    /** Points to the inch. */
    public static final double POINTS = 72;

    /** Six inches wide, at the 300 dpi and 8 points that journals ask for. */
    public static final Page USUAL = new Page(6 * INCH, OptionalDouble.empty(), 300, 8, Theme.LIGHT);

    /** The length of a unit of {@link Styles}, in millimetres. */
    double unit() {
        return fontSize / Styles.EM * INCH / POINTS;
    }
}
