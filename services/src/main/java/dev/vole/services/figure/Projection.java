package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.util.List;

/**
 * The parallel projection of the unit cube, as an observer at some azimuth and elevation sees it.
 *
 * @param right the direction that the observer sees as to the right
 * @param up that which is seen as upward
 * @param toward that from the cube to the observer
 */
record Projection(Vector right, Vector up, Vector toward) {
    /** The height of the box beside the sides of its floor. */
    private static final double HEIGHT = 0.8;

    /** A point or a direction, with each coordinate as a share of its axis. */
    record Vector(double x, double y, double z) {
        double get(int axis) {
            return axis == 0 ? x : axis == 1 ? y : z;
        }

        Vector with(int axis, double value) {
            return new Vector(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
        }

        /** The part of a point along this direction, from the middle of the box. */
        double along(Vector point) {
            return x * (point.x - 0.5) + y * (point.y - 0.5) + z * HEIGHT * (point.z - 0.5);
        }

        /** Half the extent of the box along this direction. */
        double reach() {
            return (Math.abs(x) + Math.abs(y) + HEIGHT * Math.abs(z)) / 2;
        }
    }

    static Projection of(Space space) {
        double azimuth = Math.toRadians(space.azimuth());
        double elevation = Math.toRadians(space.elevation());
        double cos = Math.cos(azimuth);
        double sin = Math.sin(azimuth);
        return new Projection(
                new Vector(-sin, cos, 0),
                new Vector(-cos * Math.sin(elevation), -sin * Math.sin(elevation), Math.cos(elevation)),
                new Vector(cos * Math.cos(elevation), sin * Math.cos(elevation), Math.sin(elevation)));
    }

    /** The end of an axis, 0 or 1, that is farther from the observer. */
    double far(int axis) {
        return toward.get(axis) >= 0 ? 0 : 1;
    }

    /** Where some points of space are seen. Those outside the box are nowhere. */
    Points flatten(Points points, List<Axis> axes) {
        Interval inside = new Interval(0, 1).widen(1e-9);
        double[] xs = new double[points.size()];
        double[] ys = new double[points.size()];
        for (int i = 0; i < xs.length; i++) {
            Vector point = new Vector(
                    axes.get(0).share(points.x(i)),
                    axes.get(1).share(points.y(i)),
                    axes.get(2).share(points.z(i)));
            boolean seen = inside.contains(point.x()) && inside.contains(point.y()) && inside.contains(point.z());
            xs[i] = seen ? right.along(point) : Double.NaN;
            ys[i] = up.along(point);
        }
        return new Points(xs, ys);
    }
}
