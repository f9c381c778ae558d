package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.awt.Color;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;

/** JFreeChart axes with round ticks, labelled the same in every locale. */
final class Axes {
    /** Data below this have decayed to nothing, and are drawn as 0. */
    private static final double VANISHED = 1e-100;

    private static final double MARGIN = 0.05;

    private Axes() {}

    /** The range given, or else that of the data, with a margin on a linear axis. */
    static Interval range(Axis axis, List<Layer> layers, boolean vertical) {
        return axis.range().orElseGet(() -> {
            Interval data = layers.stream()
                    .map(layer -> layer.points().extent(vertical))
                    .reduce(Interval.EMPTY, Interval::hull);
            if (axis.logarithmic()) {
                return data.lower() > 0 && data.isBounded()
                        ? new Interval(data.lower() / 1.5, data.upper() * 1.5)
                        : new Interval(1, 10);
            }
            return padded(data, vertical && layers.stream().anyMatch(Axes::hasHeading));
        });
    }

    static ValueAxis of(Axis axis, List<Layer> layers, boolean vertical, int ticks, Theme theme) {
        Interval range = range(axis, layers, vertical);
        ValueAxis result = axis.logarithmic() ? logarithmic(range, ticks) : linear(range, ticks);
        Color ink = theme.colour(Ink.PLAIN);
        result.setLabel(axis.label());
        result.setLabelFont(Styles.LABEL);
        result.setLabelPaint(ink);
        // A short name reads better upright.
        result.setLabelAngle(vertical && axis.label().length() <= 2 ? Math.PI / 2 : 0);
        result.setTickLabelFont(Styles.SMALL);
        result.setTickLabelPaint(ink);
        result.setTickMarkPaint(ink);
        result.setTickMarkOutsideLength(4);
        result.setAxisLineVisible(false);
        result.setTickLabelsVisible(!axis.label().isEmpty());
        result.setTickMarksVisible(!axis.label().isEmpty());
        return result;
    }

    private static boolean hasHeading(Layer layer) {
        return layer instanceof Layer.Guide guide && !guide.text().isEmpty();
    }

    private static Interval padded(Interval data, boolean headroom) {
        Interval range = padded(data);
        return headroom ? new Interval(range.lower(), range.at(1.1)) : range;
    }

    private static Interval padded(Interval data) {
        if (data.isEmpty()) {
            return new Interval(0, 1);
        }
        return data.widen(
                data.width() > Axis.CONSTANT_WITHIN * data.magnitude() + VANISHED
                        ? MARGIN * data.width()
                        : data.magnitude() > VANISHED ? data.magnitude() / 10 : 1);
    }

    private static ValueAxis linear(Interval range, int ticks) {
        NumberAxis axis = new NumberAxis();
        axis.setRange(range.lower(), range.upper());
        double rough = range.width() / ticks;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double unit = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * decade >= 0.85 * rough)
                        .findFirst()
                        .orElse(10);
        axis.setTickUnit(new NumberTickUnit(unit));
        axis.setNumberFormatOverride(new Labels(unit));
        return axis;
    }

    private static ValueAxis logarithmic(Interval range, int ticks) {
        LogAxis axis = new LogAxis();

        axis.setSmallestValue(Double.MIN_NORMAL);
        axis.setRange(range.lower(), range.upper());
        axis.setTickUnit(new NumberTickUnit(Math.max(1, Math.ceil(Math.log10(range.upper() / range.lower()) / ticks))));
        axis.setNumberFormatOverride(new Labels(0));
        return axis;
    }

    private static final class Labels extends NumberFormat {
        private static final long serialVersionUID = 1L;
        private final double unit;

        Labels(double unit) {
            this.unit = unit;
        }

        @Override
        public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
            return text.append(
                    Numbers.rounded(Math.abs(value) < unit / 2 ? 0 : value, 12).replace('-', '−'));
        }

        @Override
        public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
            return format((double) value, text, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("tick labels are only written");
        }
    }
}
