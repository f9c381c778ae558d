package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import java.util.Arrays;

/** The extrema of a Chebyshev polynomial on [0, length], with the barycentric formulas (Berrut and Trefethen 2004). */
record ChebyshevPoints(double length, int degree) {
    private double point(int k) {
        return length * Math.pow(Math.sin(Math.PI / 2 * k / degree), 2);
    }

    private double weight(int k) {
        return (k % 2 == 0 ? 1 : -1) * (k == 0 || k == degree ? 0.5 : 1);
    }

    /** The weights of the values at the points in the value at some place. */
    double[] interpolation(double place) {
        double[] terms = Doubles.of(degree + 1, k -> weight(k) / (place - point(k)));
        double sum = Arrays.stream(terms).sum();
        return Doubles.of(degree + 1, k -> place == point(k) ? 1 : terms[k] / sum);
    }

    /** Their weights in the derivative at one of the points. */
    double[] differentiation(int at) {
        double[] weights = Doubles.of(degree + 1, k -> k == at ? 0 : weight(k) / weight(at) / (point(at) - point(k)));
        weights[at] = -Arrays.stream(weights).sum();
        return weights;
    }
}
