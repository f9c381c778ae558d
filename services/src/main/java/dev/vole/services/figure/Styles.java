package dev.vole.services.figure;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The strokes, shapes and fonts of figures, in points. */
final class Styles {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private Styles() {}

    static BasicStroke stroke(Layer.Pen pen) {
        return switch (pen) {
            case BOLD -> solid(2.2f);
            case SOLID -> solid(1.4f);
            case THIN, DIRECTED -> solid(0.9f);
            case DASHED ->
                new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
            case DOTTED ->
                new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {1.5f, 2.5f}, 0);
        };
    }

    private static BasicStroke solid(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** Centred on the origin. */
    static Shape shape(Layer.Mark mark) {
        return switch (mark) {
            case SPECK -> circle(0.9);
            case DOT -> circle(2);
            case DISC, RING -> circle(4.5);
            case SQUARE -> new Rectangle2D.Double(-4, -4, 8, 8);
            case DIAMOND -> polygon(0, -5.5, 5.5, 0, 0, 5.5, -5.5, 0);
            case CROSS ->
                polygon(
                        0, -1.7, 4, -5.7, 5.7, -4, 1.7, 0, 5.7, 4, 4, 5.7, 0, 1.7, -4, 5.7, -5.7, 4, -1.7, 0, -5.7, -4,
                        -4, -5.7);
        };
    }

    static boolean isOpen(Layer.Mark mark) {
        return mark == Layer.Mark.RING || mark == Layer.Mark.SQUARE;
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
