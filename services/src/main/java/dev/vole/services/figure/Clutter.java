package dev.vole.services.figure;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** How much words would hide in each part of a panel. */
final class Clutter {
    /** The side of a square of the grid on which that is kept. */
    private static final double SQUARE = 2;

    /** What it costs to cover a square with a dot, a line or a mark in it. */
    private static final int DOT = 1;

    private static final int LINE = 8;
    private static final int MARK = 60;

    private final Viewport view;
    private final int columns;
    private final int[] costs;

    Clutter(Viewport view, List<Layer> layers) {
        this.view = view;
        this.columns = 1 + (int) (view.area().getWidth() / SQUARE);
        this.costs = new int[columns * (1 + (int) (view.area().getHeight() / SQUARE))];
        layers.forEach(this::add);
    }

    private void add(Layer layer) {
        if (layer instanceof Layer.Line line) {
            trace(view.path(line.points()), LINE);
        } else if (layer instanceof Layer.Guide guide && view.across().limits().contains(guide.x())) {
            double x = view.x(guide.x());
            trace(new Line2D.Double(x, view.area().getMinY(), x, view.area().getMaxY()), LINE);
        } else {
            boolean large = layer instanceof Layer.Marks marks && marks.mark().compareTo(Layer.Mark.DOT) > 0;
            double reach = large ? Styles.MARK_RADIUS - 1 : 0;
            for (int i = 0; i < layer.points().size(); i++) {
                Point2D.Double point = view.at(layer.points(), i);
                if (view.shows(point)) {
                    squares(new Rectangle2D.Double(point.x - reach, point.y - reach, 2 * reach, 2 * reach))
                            .forEach(square -> costs[square] = Math.max(costs[square], large ? MARK : DOT));
                }
            }
        }
    }

    /** Takes note of a line that has been drawn. */
    void trace(Shape line) {
        trace(line, LINE);
    }

    private void trace(Shape line, int cost) {
        double[] from = new double[6];
        double[] to = new double[6];
        for (PathIterator path = line.getPathIterator(null); !path.isDone(); path.next()) {
            int steps = path.currentSegment(to) == PathIterator.SEG_LINETO
                    ? 1 + (int) (Math.hypot(to[0] - from[0], to[1] - from[1]) / SQUARE)
                    : 0;
            for (int k = 1; k <= steps; k++) {
                double x = from[0] + (to[0] - from[0]) * k / steps;
                double y = from[1] + (to[1] - from[1]) * k / steps;
                if (view.area().contains(x, y)) {
                    int square = row(y) * columns + column(x);
                    costs[square] = Math.max(costs[square], cost);
                }
            }
            System.arraycopy(to, 0, from, 0, 2);
        }
    }

    /** What it costs to cover a place. */
    int under(Rectangle2D place) {
        return squares(place).map(square -> costs[square]).sum();
    }

    private IntStream squares(Rectangle2D place) {
        return IntStream.rangeClosed(row(place.getMinY()), row(place.getMaxY()))
                .flatMap(row -> IntStream.rangeClosed(
                        row * columns + column(place.getMinX()), row * columns + column(place.getMaxX())));
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - view.area().getX()) / SQUARE)));
    }

    private int row(double y) {
        return Math.max(
                0, Math.min(costs.length / columns - 1, (int) ((y - view.area().getY()) / SQUARE)));
    }
}
