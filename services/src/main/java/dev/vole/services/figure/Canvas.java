package dev.vole.services.figure;

import dev.vole.services.typeset.TextLine;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/**
 * What a sheet is drawn on.
 *
 * @param graphics the device, in the units of {@link Styles}
 * @param theme its colours
 * @param fills how the colours of cells come out
 * @param resolution the pixels to the unit of the layers that are images
 * @param vector whether it keeps shapes, so that very many of them should be an image instead
 */
record Canvas(Graphics2D graphics, Theme theme, Fills fills, double resolution, boolean vector) {
    void use(Ink ink) {
        graphics.setColor(theme.colour(ink));
    }

    /** Writes a line from a point on its baseline. */
    void write(TextLine line, double x, double y) {
        use(Ink.PLAIN);
        line.draw(graphics, x, y);
    }

    /** Writes a number in a circle of paper that fills a square. */
    void tag(String number, Rectangle2D square) {
        Shape circle = new Ellipse2D.Double(square.getX(), square.getY(), square.getWidth(), square.getHeight());
        TextLine text = Styles.text(number);
        graphics.setColor(theme.paper());
        graphics.fill(circle);
        rule(circle);
        write(text, square.getCenterX() - text.width() / 2, square.getCenterY() + Styles.MIDDLE);
    }

    /** Draws a line of a frame or a scale. */
    void rule(Shape shape) {
        use(Ink.PLAIN);
        graphics.setStroke(Styles.RULE);
        graphics.draw(shape);
    }

    /** A clear image with at least this resolution over an area. */
    BufferedImage imageFor(Rectangle2D area) {
        return new BufferedImage(
                Math.max(1, (int) Math.ceil(resolution * area.getWidth())),
                Math.max(1, (int) Math.ceil(resolution * area.getHeight())),
                BufferedImage.TYPE_INT_ARGB);
    }

    /** Lays an image over an area. */
    void place(BufferedImage image, Rectangle2D area) {
        AffineTransform saved = graphics.getTransform();
        graphics.translate(area.getX(), area.getY());
        graphics.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
        graphics.drawImage(image, 0, 0, null);
        graphics.setTransform(saved);
    }
}
