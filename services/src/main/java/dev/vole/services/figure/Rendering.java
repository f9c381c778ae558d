package dev.vole.services.figure;

import dev.vole.model.InvalidInputException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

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
        return of(Sheet.of(figure), width, height, scale, theme);
    }

    /** {@return the same for a sheet, whatever its own page} */
    public static Rendering of(Sheet sheet, double width, double height, double scale, Theme theme) {
        Page page = sheet.page();
        boolean bare = sheet.figures().get(0).across().label().isEmpty();
        Function<Sheet, SheetLayout> layOut = shown -> new SheetLayout(
                shown.on(new Page(page.width(), page.height(), page.dpi(), page.fontSize(), theme)),
                width,
                OptionalDouble.of(height),
                bare ? Styles.RULE.getLineWidth() / 2 : PADDING);
        SheetLayout whole = layOut.apply(sheet);
        // On a small screen the title and the legend give way to the data.
        return of(
                whole.isCramped()
                        ? layOut.apply(sheet.with(figure -> figure.titled("").with(LegendPlace.NONE)))
                        : whole,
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
