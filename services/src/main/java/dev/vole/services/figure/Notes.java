package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.TextLine;
import java.awt.BasicStroke;
import java.awt.Point;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places words in a panel: never on each other, and where they hide least. One that stands far off is tied to its point. */
final class Notes {
    /** The gaps between a point and its words that are tried, and what each unit of one costs beside {@link Clutter}. */
    private static final List<Double> GAPS = List.of(4.0, 13.0, 24.0, 38.0, 54.0);

    private static final double COST_OF_GAP = 1.6;

    /** The sides of a point on which words may stand, the preferred one first. */
    private static final List<Point> SIDES = List.of(
            new Point(1, -1),
            new Point(-1, -1),
            new Point(1, 1),
            new Point(-1, 1),
            new Point(0, -1),
            new Point(0, 1),
            new Point(1, 0),
            new Point(-1, 0));

    /** The same word this near to another is not written again. */
    private static final double SAME_PLACE = Styles.EM;

    private static final int GUIDE_ROWS = 6;
    private static final int REORDERINGS = 6;

    /** What it costs if a leader runs through words: more than anything that words could hide. */
    private static final int COST_OF_CROSSING = 100_000;

    /** Where words stand, how far from their point, and the line that ties them to it if that is far. */
    record Place(Rectangle2D box, double gap, Optional<Line2D> leader) {
        /** Whether the leader of either runs through the words of the other. */
        boolean crosses(Place other) {
            return other.leader.filter(box::intersectsLine).isPresent()
                    || leader.filter(other.box::intersectsLine).isPresent();
        }
    }

    private final Canvas canvas;
    private final Viewport view;
    private final Clutter clutter;
    private final List<Rectangle2D> occupied = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    private final Map<Point2D, String> written = new HashMap<>();

    Notes(Canvas canvas, Viewport view, Clutter clutter) {
        this.canvas = canvas;
        this.view = view;
        this.clutter = clutter;
    }

    /** Keeps words off a place. */
    void avoid(Rectangle2D place) {
        occupied.add(place);
    }

    /** The places of the words so far. */
    List<Place> places() {
        return List.copyOf(places);
    }

    /** Writes the words of some notes beside their points. One whose leader finds no way out is placed earlier, and all are tried again. */
    void beside(List<Layer.Note> notes) {
        List<Layer.Note> order = new ArrayList<>(
                notes.stream().filter(note -> isNew(note.text(), point(note))).toList());
        List<Optional<Place>> plan = plan(order);
        for (int round = 0; round < REORDERINGS; round++) {
            int blocked = firstBlocked(plan);
            if (blocked <= 0) {
                break;
            }
            order.add(0, order.remove(blocked));
            plan = plan(order);
        }
        for (int k = 0; k < order.size(); k++) {
            TextLine text = Styles.text(order.get(k).text());
            plan.get(k).ifPresent(place -> write(text, place));
        }
    }

    private Point2D.Double point(Layer.Note note) {
        return new Point2D.Double(view.x(note.x()), view.y(note.y()));
    }

    /** Each in turn takes the best place that is left. Nothing is kept. */
    private List<Optional<Place>> plan(List<Layer.Note> order) {
        int taken = places.size();
        int covered = occupied.size();
        List<Optional<Place>> plan = new ArrayList<>();
        for (Layer.Note note : order) {
            TextLine text = Styles.text(note.text());
            plan.add(best(around(point(note), text.width(), text.height(), GAPS)));
            plan.get(plan.size() - 1).ifPresent(this::take);
        }
        places.subList(taken, places.size()).clear();
        occupied.subList(covered, occupied.size()).clear();
        return plan;
    }

    /** The position of the first note that has no place, or crosses an earlier one; -1 if all are clear. */
    private static int firstBlocked(List<Optional<Place>> plan) {
        return IntStream.range(0, plan.size())
                .filter(k -> plan.get(k)
                        .map(place -> plan.subList(0, k).stream()
                                .flatMap(Optional::stream)
                                .anyMatch(place::crosses))
                        .orElse(true))
                .findFirst()
                .orElse(-1);
    }

    /** Writes a region's number on a point, or tied to it if the region has no room there. */
    void tag(String number, Point2D.Double point, double room) {
        if (view.shows(point)) {
            double radius = Styles.TAG / 2;
            Stream<Place> on =
                    room * Math.min(view.area().getWidth(), view.area().getHeight()) < radius
                            ? Stream.empty()
                            : Stream.of(new Place(
                                    new Rectangle2D.Double(point.x - radius, point.y - radius, Styles.TAG, Styles.TAG),
                                    0,
                                    Optional.empty()));
            best(on).or(() -> best(around(point, Styles.TAG, Styles.TAG, GAPS.subList(1, GAPS.size()))))
                    .ifPresent(place -> {
                        take(place);
                        if (place.leader().isPresent()) {
                            Point2D centre = new Point2D.Double(
                                    place.box().getCenterX(), place.box().getCenterY());
                            tie(new Line2D.Double(point, centre));
                            Styles.mark(canvas.graphics(), canvas.theme(), Layer.Mark.DOT, Ink.PLAIN, point.x, point.y);
                        }
                        canvas.tag(number, place.box());
                    });
        }
    }

    private static Stream<Place> around(Point2D.Double point, double width, double height, List<Double> gaps) {
        return gaps.stream()
                .flatMap(gap -> SIDES.stream().map(side -> {
                    double away = side.x * side.y == 0 ? gap + 2 : gap;
                    Rectangle2D box = new Rectangle2D.Double(
                            point.x + side.x * away + (side.x - 1) * width / 2,
                            point.y + side.y * away + (side.y - 1) * height / 2,
                            width,
                            height);
                    return new Place(box, gap, gap > GAPS.get(0) ? Optional.of(leader(point, box)) : Optional.empty());
                }));
    }

    /** Writes words beside a vertical line, as high up as there is room. */
    void atTop(String words, double x) {
        TextLine text = Styles.text(words);
        double top = view.area().getMinY();
        if (isNew(words, new Point2D.Double(x, top))) {
            best(IntStream.range(0, 2 * GUIDE_ROWS).mapToObj(k -> {
                        double down = Math.floorDiv(k, 2) * Styles.LEADING;
                        double left = k % 2 == 0 ? x + 3 : x - 3 - text.width();
                        return new Place(
                                new Rectangle2D.Double(left, top + 3 + down, text.width(), text.height()),
                                down,
                                Optional.empty());
                    }))
                    .ifPresent(place -> write(text, place));
        }
    }

    private boolean isNew(String words, Point2D.Double point) {
        boolean fresh = !words.isEmpty()
                && view.shows(point)
                && written.entrySet().stream()
                        .noneMatch(note ->
                                note.getValue().equals(words) && note.getKey().distance(point) < SAME_PLACE);
        if (fresh) {
            written.put(point, words);
        }
        return fresh;
    }

    private Optional<Place> best(Stream<Place> candidates) {
        return candidates
                .filter(place -> view.grown(-1).contains(place.box())
                        && occupied.stream().noneMatch(place.box()::intersects))
                .min(Comparator.comparingDouble(this::cost));
    }

    private double cost(Place place) {
        long crossings = places.stream().filter(place::crosses).count();
        return clutter.under(place.box()) + COST_OF_GAP * place.gap() + COST_OF_CROSSING * crossings;
    }

    private static Line2D leader(Point2D.Double point, Rectangle2D box) {
        Point2D.Double end = new Point2D.Double(
                new Interval(box.getMinX() - 1, box.getMaxX() + 1).clamp(point.x),
                new Interval(box.getMinY() - 1, box.getMaxY() + 1).clamp(point.y));
        double start = Styles.MARK_RADIUS / point.distance(end);
        return new Line2D.Double(
                point.x + start * (end.x - point.x), point.y + start * (end.y - point.y), end.x, end.y);
    }

    private void tie(Line2D line) {
        canvas.use(Ink.PLAIN);
        canvas.graphics().setStroke(new BasicStroke(0.6f));
        canvas.graphics().draw(line);
        clutter.trace(line);
    }

    private void take(Place place) {
        Rectangle2D box = place.box();
        places.add(place);
        occupied.add(new Rectangle2D.Double(box.getX() - 4, box.getY() - 1, box.getWidth() + 8, box.getHeight() + 2));
    }

    /** On a halo of paper. */
    private void write(TextLine text, Place place) {
        take(place);
        place.leader().ifPresent(this::tie);
        Rectangle2D box = place.box();
        double baseline = box.getY() + text.ascent();
        canvas.graphics().setColor(canvas.theme().paper());
        canvas.graphics().setStroke(new BasicStroke(2.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        canvas.graphics().draw(text.outline(box.getX(), baseline));
        canvas.write(text, box.getX(), baseline);
    }
}
