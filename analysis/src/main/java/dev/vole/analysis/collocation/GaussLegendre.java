package dev.vole.analysis.collocation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The four Gauss points of an interval of length 1, and the polynomial through them and its left end. */
final class GaussLegendre {
    static final int STAGES = 4;

    /** The values that an interval holds: its left end, and then the stages. */
    static final int NODES = STAGES + 1;

    static final double[] PLACES = new double[NODES];
    static final double[] WEIGHTS = new double[STAGES];

    /** The Butcher matrix, by rows: the integral of each stage's Lagrange polynomial up to each stage. */
    static final double[] MATRIX = new double[STAGES * STAGES];

    /** Each node's weight in the leading coefficient of the polynomial through all of them. */
    static final double[] LEADING = new double[NODES];

    /** Each node's weight in that polynomial's value at the right end. */
    static final double[] AT_END = new double[NODES];

    static {
        var rule =
                new org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory().legendre(STAGES, 0, 1);
        for (int k = 0; k < STAGES; k++) {
            PLACES[k + 1] = rule.getPoint(k);
            WEIGHTS[k] = rule.getWeight(k);
        }
        for (int k = 0; k < MATRIX.length; k++) {
            double end = PLACES[k / STAGES + 1];
            int stage = k % STAGES + 1;
            MATRIX[k] = end * rule.integrate(share -> lagrange(1, stage, end * share));
        }
        Arrays.setAll(LEADING, GaussLegendre::leading);
        basis(1, AT_END);
    }

    private GaussLegendre() {}

    /** The polynomial that is 1 at one node and 0 at the others from the first on. */
    static double lagrange(int first, int node, double place) {
        double value = 1;
        for (int other = first; other < NODES; other++) {
            value *= other == node ? 1 : (place - PLACES[other]) / (PLACES[node] - PLACES[other]);
        }
        return value;
    }

    /** Writes each node's weight in the value at a place of the polynomial through all of them. */
    static void basis(double place, double[] weights) {
        double before = 1;
        for (int node = 0; node < NODES; node++) {
            weights[node] = LEADING[node] * before;
            before *= place - PLACES[node];
        }
        double after = 1;
        for (int node = NODES - 1; node >= 0; node--) {
            weights[node] *= after;
            after *= place - PLACES[node];
        }
    }

    private static double leading(int node) {
        return 1
                / IntStream.range(0, NODES)
                        .filter(other -> other != node)
                        .mapToDouble(other -> PLACES[node] - PLACES[other])
                        .reduce(1, (a, b) -> a * b);
    }
}
