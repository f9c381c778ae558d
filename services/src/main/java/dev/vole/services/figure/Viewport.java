package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * Where data coordinates fall on the page.
 *
 * @param area the panel's rectangle
 * @param across the horizontal axis, with its range
 * @param up the vertical axis, with its range
 */
record Viewport(Rectangle2D area, Axis across, Axis up) {
    /** Lines are cut off this far outside the panel, lest they overflow the rasteriser or bloat with dashes. */
    private static final double FAR = 20;

    /** Points whose distance has a smaller square than this are one to the eye. */
    private static final double NEAR_SQUARED = 0.05;

    double x(double value) {
        return area.getX() + across.share(value) * area.getWidth();
    }

    double y(double value) {
        return area.getMaxY() - up.share(value) * area.getHeight();
    }

    Point2D.Double at(Points points, int index) {
        return new Point2D.Double(x(points.x(index)), y(points.y(index)));
    }

    Frame frame() {
        return new Frame(
                new Interval(area.getMinX(), area.getMaxX()), new Interval(area.getMinY(), area.getMaxY()), across, up);
    }

    /** The panel's rectangle with a margin. */
    Rectangle2D grown(double margin) {
        return new Rectangle2D.Double(
                area.getX() - margin,
                area.getY() - margin,
                area.getWidth() + 2 * margin,
                area.getHeight() + 2 * margin);
    }

    /** Whether a point is in the panel or on its frame. */
    boolean shows(Point2D.Double point) {
        return area.intersects(point.x - 0.5, point.y - 0.5, 1, 1);
    }

    /** The line through the points, without those too close to matter, and cut short outside. */
    Path2D path(Points points) {
        Path2D path = new Path2D.Double();
        Rectangle2D bounds = grown(FAR);
        Point2D.Double previous = null;
        boolean joined = false;
        for (int i = 0; i < points.size(); i++) {
            Point2D.Double point = at(points, i);
            if (!Double.isFinite(point.x + point.y)) {
                previous = null;
            } else if (previous == null) {
                previous = point;
                joined = false;
            } else if (previous.distanceSq(point) >= NEAR_SQUARED || i == points.size() - 1) {
                joined = extend(path, previous, point, joined, bounds);
                previous = point;
            }
        }
        return path;
    }

    /** Adds the part of a segment that lies within bounds (Liang and Barsky 1984), and tells whether its end does. */
    private static boolean extend(
            Path2D path, Point2D.Double from, Point2D.Double to, boolean joined, Rectangle2D bounds) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        Interval part = new Interval(0, 1)
                .intersect(within(from.x, dx, bounds.getMinX(), bounds.getMaxX()))
                .intersect(within(from.y, dy, bounds.getMinY(), bounds.getMaxY()));
        if (part.isEmpty()) {
            return false;
        }
        if (!joined) {
            path.moveTo(from.x + part.lower() * dx, from.y + part.lower() * dy);
        }
        path.lineTo(from.x + part.upper() * dx, from.y + part.upper() * dy);
        return part.upper() == 1;
    }

    /** The shares of a step over which a coordinate lies between two values. */
    private static Interval within(double start, double step, double least, double most) {
        if (step == 0) {
            return start >= least && start <= most ? Interval.ALL : Interval.EMPTY;
        }
        return Interval.point((least - start) / step).hull(Interval.point((most - start) / step));
    }
}
