package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.services.figure.Projection.Vector;
import dev.vole.services.typeset.TextLine;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines and marks in a box, of which the floor and the two far walls are drawn. Its scales stand on its outline. */
final class SpacePlot implements Plot {
    private static final double TICK = 4;
    private static final double NEAR = 3;

    /** An axis that is seen shorter than this is seen end on, and has no scale. */
    private static final double END_ON = 2 * Styles.EM;

    private final Figure figure;
    private final List<Axis> axes;
    private final Projection projection;
    private final Viewport view;

    /** Words, with the middle of where they stand. */
    private record Words(TextLine text, Point2D.Double middle) {
        Rectangle2D box() {
            return new Rectangle2D.Double(
                    middle.x - text.width() / 2, middle.y - text.height() / 2, text.width(), text.height());
        }
    }

    private final List<Words> words = new ArrayList<>();
    private final Path2D rules = new Path2D.Double();
    private final Path2D grid = new Path2D.Double();

    SpacePlot(Figure figure, Rectangle2D area) {
        Space space = figure.space().orElseThrow();
        this.figure = figure;
        this.axes = List.of(figure.across(), figure.panels().get(0).up(), space.axis());
        this.projection = Projection.of(space);
        double scale = Math.min(
                area.getWidth() / projection.right().reach(),
                area.getHeight() / projection.up().reach());
        this.view = new Viewport(
                area,
                Axis.of("").over(Interval.point(0).widen(area.getWidth() / scale)),
                Axis.of("").over(Interval.point(0).widen(area.getHeight() / scale)));
        Vector back = new Vector(projection.far(0), projection.far(1), projection.far(2));
        Vector front = new Vector(1 - back.x(), 1 - back.y(), back.z());
        Vector leftmost = Stream.of(back.with(0, front.x()), back.with(1, front.y()))
                .min(Comparator.comparingDouble(projection.right()::along))
                .orElseThrow();
        for (int axis = 0; axis < 3; axis++) {
            addWalls(axis, back, addScale(axis, axis < 2 ? front : leftmost));
        }
    }

    private Point2D.Double at(Vector point) {
        return new Point2D.Double(
                view.x(projection.right().along(point)), view.y(projection.up().along(point)));
    }

    /** Adds the scale on the edge along an axis through a corner, and gives the shares at which its ticks stand. */
    private List<Double> addScale(int axis, Vector corner) {
        Point2D.Double from = at(corner.with(axis, 0));
        Point2D.Double to = at(corner.with(axis, 1));
        double length = from.distance(to);
        rules.append(new Line2D.Double(from, to), false);
        if (length < END_ON) {
            return List.of();
        }
        Point2D.Double middle = at(corner.with(axis, 0.5));
        Point2D.Double out = outward(from, to);
        Ticks ticks = Ticks.of(axes.get(axis), length, Math.abs(to.y - from.y) > 0.45 * length);
        double depth = 0;
        for (Ticks.Tick tick : ticks.major()) {
            Point2D.Double point = at(corner.with(axis, tick.share()));
            Words number = beyond(tick.text(), point, out, TICK + NEAR);
            rules.append(new Line2D.Double(point.x, point.y, point.x + TICK * out.x, point.y + TICK * out.y), false);
            // Where two scales meet, the first keeps its number.
            if (words.stream().noneMatch(other -> other.box().intersects(number.box()))) {
                words.add(number);
            }
            depth = Math.max(depth, 2 * reach(tick.text(), out));
        }
        words.add(beyond(ticks.label(), middle, out, TICK + 2 * NEAR + depth));
        return ticks.major().stream().map(Ticks.Tick::share).toList();
    }

    /** The unit normal of an edge that points away from the box. */
    private Point2D.Double outward(Point2D.Double from, Point2D.Double to) {
        double x = (to.y - from.y) / from.distance(to);
        double y = (from.x - to.x) / from.distance(to);
        double side = x * (from.x - view.area().getCenterX())
                + y * (from.y - view.area().getCenterY());
        return side < 0 ? new Point2D.Double(-x, -y) : new Point2D.Double(x, y);
    }

    private static Words beyond(TextLine text, Point2D.Double point, Point2D.Double out, double gap) {
        double away = gap + reach(text, out);
        return new Words(text, new Point2D.Double(point.x + away * out.x, point.y + away * out.y));
    }

    /** Half the extent of some words in a direction. */
    private static double reach(TextLine text, Point2D.Double direction) {
        return (Math.abs(direction.x) * text.width() + Math.abs(direction.y) * text.height()) / 2;
    }

    /** Rules the two far sides that an axis runs along, at its ends and its ticks. */
    private void addWalls(int axis, Vector back, List<Double> shares) {
        Stream.concat(Stream.of(0.0, 1.0), shares.stream()).forEach(share -> {
            Vector foot = back.with(axis, share);
            IntStream.range(0, 3)
                    .filter(other -> other != axis)
                    .forEach(other ->
                            grid.append(new Line2D.Double(at(foot), at(foot.with(other, 1 - back.get(other)))), false));
        });
    }

    @Override
    public Margins margins() {
        Rectangle2D area = view.area();
        Rectangle2D all = words.stream()
                .filter(them -> them.text().width() > 0)
                .map(Words::box)
                .reduce(area, Rectangle2D::createUnion);
        return new Margins(
                area.getMinX() - all.getMinX(),
                area.getMinY() - all.getMinY(),
                all.getMaxX() - area.getMaxX(),
                all.getMaxY() - area.getMaxY());
    }

    @Override
    public List<Frame> draw(Canvas canvas, Margins room) {
        canvas.graphics().setColor(canvas.theme().pale(Ink.GREY));
        canvas.graphics().setStroke(Styles.stroke(Layer.Pen.THIN));
        canvas.graphics().draw(grid);
        canvas.rule(rules);
        words.forEach(them -> canvas.write(
                them.text(), them.box().getX(), them.box().getY() + them.text().ascent()));
        List<Layer> layers = figure.drawn().stream().flatMap(this::flattened).toList();
        layers.forEach(new LayerPainter(canvas, view)::paint);
        Plot.annotate(canvas, view, layers, Legend.of(layers), figure.legend().corners());
        return List.of(view.frame());
    }

    private Stream<Layer> flattened(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return Stream.of(
                    new Layer.Line(line.label(), projection.flatten(line.points(), axes), line.ink(), line.pen()));
        }
        return layer instanceof Layer.Marks marks
                ? Stream.of(new Layer.Marks(
                        marks.label(), projection.flatten(marks.points(), axes), marks.ink(), marks.mark()))
                : Stream.empty();
    }
}
