package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Paints the layers of one panel, but for their words. */
final class LayerPainter {
    private static final double ARROW_LENGTH = 11;

    /** On a small panel arrows are thinned out, to stand at least this far apart. */
    private static final double ARROW_SPACING = 15;

    /** A directed line has its arrowhead this far along. */
    private static final double ARROWHEAD_DISTANCE = 35;

    /** More specks than this would make a vector file slow to open, and are an image there. */
    private static final int MAX_SHAPES = 5000;

    /** The thickness of a bar, as a share of the room that it has. */
    private static final double BAR = 0.65;

    private final Canvas canvas;
    private final Graphics2D graphics;
    private final Viewport view;

    LayerPainter(Canvas canvas, Viewport view) {
        this.canvas = canvas;
        this.graphics = canvas.graphics();
        this.view = view;
    }

    /** Whether a layer fills areas, and so must not cover the frame. */
    static boolean isBackdrop(Layer layer) {
        return layer instanceof Layer.Band || layer instanceof Layer.Cells || layer instanceof Layer.Shades;
    }

    void paint(Layer layer) {
        Rectangle2D area = view.area();
        if (layer instanceof Layer.Line line) {
            graphics.setClip(view.grown(1));
            line(line);
            graphics.setClip(null);
        } else if (layer instanceof Layer.Marks marks) {
            marks(marks);
        } else if (layer instanceof Layer.Bars bars) {
            bars(bars);
        } else if (layer instanceof Layer.Density density) {
            canvas.place(Rasters.density(density, view, canvas), area);
        } else if (layer instanceof Layer.Cells cells) {
            canvas.place(Rasters.cells(cells, view, canvas, canvas.fills()), area);
        } else if (layer instanceof Layer.Shades shades) {
            canvas.place(Rasters.cells(ColourBar.cells(shades, canvas.theme()), view, canvas, Fills.COLOURED), area);
        } else if (layer instanceof Layer.Arrows arrows) {
            arrows(arrows);
        } else if (layer instanceof Layer.Guide guide) {
            vertical(guide.x(), Ink.FAINT, Layer.Pen.DOTTED);
        } else if (layer instanceof Layer.Cursor cursor) {
            vertical(cursor.x(), Ink.ORANGE, Layer.Pen.SOLID);
        } else if (layer instanceof Layer.Band band) {
            band(band);
        }
    }

    private void line(Layer.Line line) {
        canvas.use(line.ink());
        graphics.setStroke(Styles.stroke(line.pen()));
        Path2D path = view.path(line.points());
        if (path.getCurrentPoint() != null) {
            graphics.draw(path);
        }
        double travelled = 0;
        for (int i = 1;
                line.pen() == Layer.Pen.DIRECTED && i < line.points().size() && travelled < ARROWHEAD_DISTANCE;
                i++) {
            Point2D.Double from = view.at(line.points(), i - 1);
            Point2D.Double to = view.at(line.points(), i);
            travelled += view.shows(from) && view.shows(to) ? from.distance(to) : 0;
            if (travelled >= ARROWHEAD_DISTANCE) {
                arrowhead(to, Math.atan2(to.y - from.y, to.x - from.x), 6.5);
            }
        }
    }

    /** A mark on the frame, such as an equilibrium on an axis, is shown whole. */
    private void marks(Layer.Marks marks) {
        if (canvas.vector() && marks.points().size() > MAX_SHAPES && marks.mark() == Layer.Mark.SPECK) {
            canvas.place(Rasters.marks(marks, view, canvas), view.area());
            return;
        }
        Set<Long> drawn = new HashSet<>();
        for (int i = 0; i < marks.points().size(); i++) {
            Point2D.Double point = view.at(marks.points(), i);
            if (view.shows(point) && drawn.add(Math.round(2 * point.x) * 100_000 + Math.round(2 * point.y))) {
                Styles.mark(graphics, canvas.theme(), marks.mark(), marks.ink(), point.x, point.y);
            }
        }
    }

    private void bars(Layer.Bars bars) {
        canvas.use(bars.ink());
        double base = view.x(view.across().limits().clamp(0));
        for (int i = 0; i < bars.points().size(); i++) {
            Rectangle2D bar = new Rectangle2D.Double();
            double place = bars.points().y(i);
            bar.setFrameFromDiagonal(
                    base,
                    view.y(place - BAR / 2),
                    view.x(view.across().limits().clamp(bars.points().x(i))),
                    view.y(place + BAR / 2));
            graphics.fill(bar.createIntersection(view.area()));
        }
    }

    private void band(Layer.Band band) {
        Interval shown = band.span().intersect(view.across().limits());
        if (!shown.isEmpty()) {
            double left = view.x(shown.lower());
            graphics.setColor(canvas.theme().pale(band.ink()));
            graphics.fill(new Rectangle2D.Double(
                    left,
                    view.area().getY(),
                    view.x(shown.upper()) - left,
                    view.area().getHeight()));
        }
    }

    private void arrows(Layer.Arrows arrows) {
        canvas.use(Ink.FAINT);
        graphics.setStroke(new BasicStroke(0.6f));
        Points positions = arrows.positions();
        Set<Double> columns = spaced(positions, point -> point.x);
        Set<Double> rows = spaced(positions, point -> point.y);
        for (int i = 0; i < positions.size(); i++) {
            Point2D.Double centre = view.at(positions, i);
            double dx = arrows.directions().x(i)
                    * slope(view.across(), positions.x(i))
                    * view.area().getWidth();
            double dy = -arrows.directions().y(i)
                    * slope(view.up(), positions.y(i))
                    * view.area().getHeight();
            double half = ARROW_LENGTH / 2 / Math.hypot(dx, dy);
            if (Double.isFinite(half)
                    && columns.contains(centre.x)
                    && rows.contains(centre.y)
                    && view.grown(-ARROW_LENGTH / 2).contains(centre)) {
                Point2D.Double tip = new Point2D.Double(centre.x + half * dx, centre.y + half * dy);
                graphics.draw(new Line2D.Double(centre.x - half * dx, centre.y - half * dy, tip.x, tip.y));
                arrowhead(tip, Math.atan2(dy, dx), 3.2);
            }
        }
    }

    /** Those columns or rows of a grid that leave each other room. */
    private Set<Double> spaced(Points grid, ToDoubleFunction<Point2D.Double> coordinate) {
        NavigableSet<Double> kept = new TreeSet<>();
        IntStream.range(0, grid.size())
                .mapToDouble(i -> coordinate.applyAsDouble(view.at(grid, i)))
                .filter(Double::isFinite)
                .sorted()
                .forEach(place -> {
                    if (kept.isEmpty() || place - kept.last() >= ARROW_SPACING) {
                        kept.add(place);
                    }
                });
        return kept;
    }

    /** The derivative of an axis's share with respect to the value. */
    private static double slope(Axis axis, double value) {
        Interval range = axis.limits();
        return 1 / (axis.logarithmic() ? value * Math.log(range.upper() / range.lower()) : range.width());
    }

    private void arrowhead(Point2D.Double tip, double angle, double size) {
        AffineTransform place = AffineTransform.getTranslateInstance(tip.x, tip.y);
        place.rotate(angle);
        graphics.fill(place.createTransformedShape(Styles.polygon(size / 4, 0, -size, 0.4 * size, -size, -0.4 * size)));
    }

    private void vertical(double value, Ink ink, Layer.Pen pen) {
        if (view.across().limits().contains(value)) {
            canvas.use(ink);
            graphics.setStroke(Styles.stroke(pen));
            graphics.draw(new Line2D.Double(
                    view.x(value),
                    view.area().getMinY(),
                    view.x(value),
                    view.area().getMaxY()));
        }
    }
}
