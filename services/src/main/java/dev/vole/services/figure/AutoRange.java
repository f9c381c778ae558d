package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.function.DoublePredicate;

/** Gives an axis the range of its data. */
final class AutoRange {
    /** Data below this have decayed to nothing, and a linear axis draws them as 0. */
    private static final double VANISHED = 1e-100;

    private static final double MARGIN = 0.05;

    /** The share of a range that is added for the words at the top of guides. */
    private static final double HEADROOM = 0.12;

    /** A logarithmic axis reaches at least this factor beyond its data, and spans the second where it has none. */
    private static final double LEAST_FACTOR = 1.05;

    private static final double BLANK_FACTOR = 1000;

    private AutoRange() {}

    /** The axis of one coordinate, counted from 0. It keeps each end of its range that it has and can show. */
    static Axis of(Axis axis, List<Layer> layers, int coordinate) {
        Interval given = axis.range().filter(range -> range.width() > 0).orElse(Interval.ALL);
        DoublePredicate showable = end -> Double.isFinite(end) && (!axis.logarithmic() || end > 0);
        if (showable.test(given.lower()) && showable.test(given.upper())) {
            return axis;
        }
        Interval data = LayerNames.withoutScenery(layers).stream()
                .flatMap(Layer::parts)
                .map(layer -> layer.points().extent(coordinate, axis.logarithmic()))
                .reduce(Interval.EMPTY, Interval::hull)
                .intersect(given);
        double end = showable.test(given.lower())
                ? given.lower()
                : showable.test(given.upper()) ? given.upper() : Double.NaN;
        Interval held = Double.isNaN(end) ? data : data.hull(Interval.point(end));
        Interval own = axis.logarithmic() ? inLogarithms(held) : padded(held, coordinate == 1 && hasHeadings(layers));
        return axis.over(new Interval(
                showable.test(given.lower()) ? given.lower() : own.lower(),
                showable.test(given.upper()) ? given.upper() : own.upper()));
    }

    private static boolean hasHeadings(List<Layer> layers) {
        return layers.stream()
                .anyMatch(layer ->
                        layer instanceof Layer.Guide guide && !guide.text().isEmpty());
    }

    private static Interval inLogarithms(Interval data) {
        if (data.isEmpty()) {
            return new Interval(1, BLANK_FACTOR);
        }
        double factor = Math.max(LEAST_FACTOR, Math.exp(MARGIN * (Math.log(data.upper()) - Math.log(data.lower()))));
        return new Interval(Math.max(Double.MIN_VALUE, data.lower() / factor), data.upper() * factor);
    }

    private static Interval padded(Interval data, boolean headroom) {
        if (data.isEmpty()) {
            return new Interval(0, 1);
        }
        Interval range = data.widen(
                data.width() > Axis.CONSTANT_WITHIN * data.magnitude() + VANISHED
                        ? MARGIN * data.width()
                        : data.magnitude() > VANISHED ? data.magnitude() / 10 : 1);
        return headroom ? new Interval(range.lower(), range.at(1 + HEADROOM)) : range;
    }
}
