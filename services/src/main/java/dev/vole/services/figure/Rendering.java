package dev.vole.services.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/**
 * A figure drawn as an image.
 *
 * @param image the pixels
 * @param frames where each panel lies, in points
 */
public record Rendering(BufferedImage image, List<Frame> frames) {
    /** {@return a figure drawn on a page of some points, with a number of pixels to the point} */
    public static Rendering of(Figure figure, double width, double height, double scale, Theme theme) {
        BufferedImage image = new BufferedImage(
                Math.max(1, (int) Math.round(width * scale)),
                Math.max(1, (int) Math.round(height * scale)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        List<Frame> frames = new ArrayList<>();
        graphics.scale(scale, scale);
        Charts.draw(figure, graphics, new Rectangle2D.Double(0, 0, width, height), theme, frames::add);
        return new Rendering(image, List.copyOf(frames));
    }
}
