package dev.vole.services.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;

/**
 * Where data coordinates fall on the page.
 *
 * @param area the panel's rectangle
 * @param x the page coordinate of a horizontal value
 * @param y the page coordinate of a vertical value
 * @param theme the page's colours
 */
record Viewport(Rectangle2D area, DoubleUnaryOperator x, DoubleUnaryOperator y, Theme theme) {
    /** Coordinates further out than this overflow the rasteriser and bloat dashed lines. */
    private static final double FAR = 2000;

    Point2D.Double at(double dataX, double dataY) {
        return new Point2D.Double(x.applyAsDouble(dataX), y.applyAsDouble(dataY));
    }

    Point2D.Double at(Points points, int index) {
        return at(points.x(index), points.y(index));
    }

    /** Whether a point is in the panel or on its frame. */
    boolean shows(Point2D.Double point) {
        return area.intersects(point.x - 0.5, point.y - 0.5, 1, 1);
    }

    /** The line through the points, without those too close to matter, and cut short far outside. */
    Path2D path(Points points) {
        Path2D path = new Path2D.Double();
        Point2D.Double previous = null;
        Point2D pen = null;
        for (int i = 0; i < points.size(); i++) {
            Point2D.Double point = at(points, i);
            if (!Double.isFinite(point.x + point.y)) {
                previous = null;
            } else if (previous == null) {
                previous = point;
            } else if (previous.distanceSq(point) >= 0.1 || i == points.size() - 1) {
                Line2D.Double piece = new Line2D.Double(previous, point);
                if (org.jfree.chart.util.LineUtils.clipLine(
                        piece, new Rectangle2D.Double(-FAR, -FAR, 3 * FAR, 3 * FAR))) {
                    if (!piece.getP1().equals(pen)) {
                        path.moveTo(piece.x1, piece.y1);
                    }
                    path.lineTo(piece.x2, piece.y2);
                    pen = piece.getP2();
                }
                previous = point;
            }
        }
        return path;
    }
}
