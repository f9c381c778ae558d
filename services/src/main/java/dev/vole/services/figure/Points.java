package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Points in a plane. A point with a NaN coordinate breaks a line. */
public final class Points {
    private final double[] xs;
    private final double[] ys;

    /** Takes over two arrays of coordinates. */
    public Points(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    /** {@return a single point} */
    public static Points of(double x, double y) {
        return new Points(new double[] {x}, new double[] {y});
    }

    /** {@return a point for each item} */
    public static <T> Points of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Points(
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    /** {@return the number of points} */
    public int size() {
        return xs.length;
    }

    /** {@return the horizontal coordinate of one point} */
    public double x(int index) {
        return xs[index];
    }

    /** {@return the vertical coordinate of one point} */
    public double y(int index) {
        return ys[index];
    }

    /** {@return the points from one index up to another} */
    public Points slice(int from, int to) {
        return new Points(Arrays.copyOfRange(xs, from, to), Arrays.copyOfRange(ys, from, to));
    }

    Interval extent(boolean vertical) {
        DoubleSummaryStatistics all =
                Arrays.stream(vertical ? ys : xs).filter(Double::isFinite).summaryStatistics();
        return new Interval(all.getMin(), all.getMax());
    }
}
