package dev.vole.services.figure;

import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Points in a plane or in space. A point with a NaN coordinate breaks a line. */
public final class Points {
    private final double[][] coordinates;

    /** Takes over an array for each of two or three coordinates. */
    public Points(double[]... coordinates) {
        this.coordinates = coordinates;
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

    /** {@return some states, in the two or three variables at these positions} */
    public static Points of(List<State> states, List<Integer> variables) {
        return of(
                variables,
                i -> states.stream().mapToDouble(state -> state.get(i)).toArray());
    }

    /** {@return the same, given the values of each variable} */
    public static Points of(List<Integer> variables, IntFunction<double[]> values) {
        return new Points(variables.stream().map(values::apply).toArray(double[][]::new));
    }

    /** {@return the number of points} */
    public int size() {
        return coordinates[0].length;
    }

    /** {@return the horizontal coordinate of one point} */
    public double x(int index) {
        return coordinates[0][index];
    }

    /** {@return the vertical coordinate of one point, or in space the second} */
    public double y(int index) {
        return coordinates[1][index];
    }

    /** {@return the height of one point in space} */
    public double z(int index) {
        return coordinates[2][index];
    }

    /** {@return the points from one index up to another} */
    public Points slice(int from, int to) {
        return new Points(Arrays.stream(coordinates)
                .map(values -> Arrays.copyOfRange(values, from, to))
                .toArray(double[][]::new));
    }

    /** {@return the range of the finite values of one coordinate, counted from 0, or of the positive ones alone} */
    public Interval extent(int coordinate, boolean positive) {
        DoubleSummaryStatistics all = Arrays.stream(
                        coordinate < coordinates.length ? coordinates[coordinate] : new double[0])
                .filter(value -> Double.isFinite(value) && (!positive || value > 0))
                .summaryStatistics();
        return new Interval(all.getMin(), all.getMax());
    }
}
