package dev.vole.services.figure;

import dev.vole.services.typeset.TextLine;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The strokes, shapes and text of figures. Their unit of length is a twelfth of the size of text: on a screen, a pixel. */
final class Styles {
    /** The size of text. */
    static final double EM = 12;

    /** From one line of text to the next. */
    static final double LEADING = 1.25 * EM;

    /** Half the height of a digit, by which a baseline lies under the middle of its text. */
    static final double MIDDLE = 0.35 * EM;

    /** For frames and ticks: 0.6 points beside text of 8, and so above the half point that journals ask for. */
    static final BasicStroke RULE = new BasicStroke(0.9f, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_MITER);

    /** No mark reaches further than this from its centre. */
    static final double MARK_RADIUS = 5;

    /** The width of the circle around a number of up to two digits. */
    static final double TAG = 1.45 * EM;

    private Styles() {}

    static TextLine text(String markup) {
        return TextLine.of(markup, EM);
    }

    static BasicStroke stroke(Layer.Pen pen) {
        return switch (pen) {
            case BOLD -> solid(2.1f);
            case SOLID -> solid(1.3f);
            case THIN, DIRECTED -> solid(0.8f);
            case DASHED -> broken(5.5f, 3);
            case DOTTED -> broken(1.4f, 2.2f);
            case DASH_DOT -> broken(7, 2.2f, 1.4f, 2.2f);
            case LONG_DASH -> broken(12, 3);
        };
    }

    private static BasicStroke solid(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    private static BasicStroke broken(float... dashes) {
        return new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    /** Centred on the origin. */
    static Shape shape(Layer.Mark mark) {
        return switch (mark) {
            case SPECK -> circle(0.75);
            case DOT -> circle(1.7);
            case DISC -> circle(3.6);
            case RING -> circle(3.2);
            case SQUARE -> new Rectangle2D.Double(-3, -3, 6, 6);
            case DIAMOND -> polygon(0, -4.4, 4.4, 0, 0, 4.4, -4.4, 0);
            case TRIANGLE -> polygon(0, -3.8, 4.2, 3.8, -4.2, 3.8);
            case CROSS ->
                polygon(
                        0, -1.3, 3.1, -4.4, 4.4, -3.1, 1.3, 0, 4.4, 3.1, 3.1, 4.4, 0, 1.3, -3.1, 4.4, -4.4, 3.1, -1.3,
                        0, -4.4, -3.1, -3.1, -4.4);
        };
    }

    /** Draws a mark at a point. An open one is filled with paper. */
    static void mark(Graphics2D graphics, Theme theme, Layer.Mark mark, Ink ink, double x, double y) {
        Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape(mark));
        boolean open = mark == Layer.Mark.RING || mark == Layer.Mark.SQUARE;
        graphics.setColor(open ? theme.paper() : theme.colour(ink));
        graphics.fill(placed);
        if (open) {
            graphics.setColor(theme.colour(ink));
            graphics.setStroke(stroke(Layer.Pen.SOLID));
            graphics.draw(placed);
        }
    }

    private static Shape circle(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    static Shape polygon(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            path.lineTo(coordinates[i], coordinates[i + 1]);
        }
        path.closePath();
        return path;
    }
}
