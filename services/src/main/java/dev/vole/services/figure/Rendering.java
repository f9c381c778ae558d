package dev.vole.services.figure;

import dev.vole.model.InvalidInputException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A figure drawn as an image.
 *
 * @param image the pixels
 * @param frames where each panel lies, in points
 */
public record Rendering(BufferedImage image, List<Frame> frames) {
    /** On a screen a figure has neighbours, and keeps this far from them. */
    private static final double PADDING = 6;

    /** {@return a figure drawn for a screen, on a page of some points, with a number of pixels to the point} */
    public static Rendering of(Figure figure, double width, double height, double scale, Theme theme) {
        Page usual = Page.USUAL;
        Sheet sheet =
                Sheet.of(figure).on(new Page(usual.width(), usual.height(), usual.dpi(), usual.fontSize(), theme));
        return of(
                new SheetLayout(
                        sheet,
                        width,
                        OptionalDouble.of(height),
                        figure.across().label().isEmpty() ? 0.5 : PADDING),
                scale,
                theme);
    }

    /**
     * {@return a sheet as it will be printed, as large as fits into some pixels}
     *
     * @throws InvalidInputException if its page is too small for its words
     */
    public static Rendering preview(Sheet sheet, double width, double height) {
        SheetLayout layout = SheetLayout.inPrint(sheet);
        return of(
                layout,
                Math.min(width / layout.width(), height / layout.height()),
                sheet.page().theme());
    }

    static Rendering of(SheetLayout layout, double scale, Theme theme) {
        BufferedImage image = new BufferedImage(
                Math.max(1, (int) Math.round(layout.width() * scale)),
                Math.max(1, (int) Math.round(layout.height() * scale)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = smooth(image);
        graphics.setBackground(theme.paper());
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        return new Rendering(image, layout.draw(graphics, scale, false));
    }

    /** Draws on an image with each shape and letter in its exact place. */
    static Graphics2D smooth(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return graphics;
    }
}
