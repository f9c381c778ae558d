package dev.vole.analysis.attractors;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The range of each variable in a few equal, successive parts of an orbit: whether it drifts, and toward what. */
final class Trend {
    private static final int PARTS = 4;

    /** A peak has moved if its logarithm has, by more than the error of sampling it. */
    private static final double MOVED = 1e-3;

    /** A settled orbit spans the same range in both halves, to within this share of it. */
    private static final double STATIONARY = 0.02;

    /** An approach must be at least this share as fast as the linearisation says. A slower one may stop short. */
    static final double PACE = 0.5;

    /** Nearer than this to an attractor, relative to the scale, an orbit is on it. */
    private static final double ARRIVED = 1e-8;

    private final double from;
    private final double length;
    private final double[][] least;
    private final double[][] greatest;
    private final double[] last;

    /** For the part of an orbit that begins at a time, or a count of steps. */
    Trend(int dimension, double from, double length) {
        this.from = from;
        this.length = length;
        this.least = new double[PARTS][dimension];
        this.greatest = new double[PARTS][dimension];
        this.last = new double[dimension];
        Arrays.stream(least).forEach(part -> Arrays.fill(part, Double.POSITIVE_INFINITY));
        Arrays.stream(greatest).forEach(part -> Arrays.fill(part, Double.NEGATIVE_INFINITY));
    }

    /** Sees the next state. Those beyond the end count only as the last. */
    void see(double time, double[] state) {
        System.arraycopy(state, 0, last, 0, last.length);
        if (time > from && time <= from + length) {
            int part = Math.min(PARTS - 1, (int) (PARTS * (time - from) / length));
            for (int i = 0; i < last.length; i++) {
                if (state[i] < least[part][i]) {
                    least[part][i] = state[i];
                }
                if (state[i] > greatest[part][i]) {
                    greatest[part][i] = state[i];
                }
            }
        }
    }

    double[] last() {
        return last.clone();
    }

    /** The greatest value of a variable toward the end. */
    double peak(int variable) {
        return greatest[PARTS - 1][variable];
    }

    /** The logarithm of a population's last peak over its first. */
    double growth(int variable) {
        return Math.log(peak(variable) / greatest[0][variable]);
    }

    /** 1 or -1 if a population's peaks rise or fall from each part to the next, else 0. */
    int direction(int variable) {
        return Math.abs(growth(variable)) > MOVED && isSteady(variable) ? (int) Math.signum(growth(variable)) : 0;
    }

    /** Whether a population's peaks never turn round. */
    boolean isSteady(int variable) {
        double sign = Math.signum(growth(variable));
        return IntStream.range(1, PARTS).allMatch(k -> sign * (greatest[k][variable] - greatest[k - 1][variable]) >= 0);
    }

    Interval range(int variable) {
        return range(variable, 0, PARTS);
    }

    /** The range of each variable in the first half. */
    List<Interval> earlierHalf() {
        return IntStream.range(0, last.length)
                .mapToObj(i -> range(i, 0, PARTS / 2))
                .toList();
    }

    List<Interval> laterHalf() {
        return IntStream.range(0, last.length)
                .mapToObj(i -> range(i, PARTS / 2, PARTS))
                .toList();
    }

    /** The width of each variable's range. */
    double[] widths() {
        return Doubles.of(last.length, i -> range(i).width());
    }

    /** The middle of each variable's range. */
    double[] centre() {
        return Doubles.of(last.length, i -> range(i).midpoint());
    }

    /** Whether the orbit moves, and keeps to the same ranges. */
    boolean isStationary(double[] scale) {
        double size = Doubles.distance(widths(), new double[last.length], scale);
        return size > 0 && distance(earlierHalf(), PARTS / 2, PARTS, scale) <= STATIONARY * size;
    }

    /** How far the ends of a variable's range move from the first half to the second. */
    double drift(int variable) {
        Interval early = range(variable, 0, PARTS / 2);
        Interval late = range(variable, PARTS / 2, PARTS);
        return Math.max(Math.abs(late.lower() - early.lower()), Math.abs(late.upper() - early.upper()));
    }

    /** Whether the ranges close in steadily on those of an attractor, given the exponent with which they should. */
    boolean approaches(List<Interval> attractor, double exponent, double[] scale) {
        double[] gaps = Doubles.of(PARTS, k -> distance(attractor, k, k + 1, scale));
        return exponent < 0
                && IntStream.range(1, PARTS).allMatch(k -> gaps[k] < gaps[k - 1] || gaps[k] < ARRIVED)
                && (gaps[PARTS - 1] < ARRIVED
                        || Math.log(gaps[PARTS - 1] / gaps[0]) <= PACE * exponent * length * (PARTS - 1) / PARTS);
    }

    /** How far the ranges in some parts are from given ones. */
    private double distance(List<Interval> ranges, int first, int end, double[] scale) {
        return Doubles.largest(Doubles.of(
                last.length,
                i -> Math.max(
                                Math.abs(range(i, first, end).lower()
                                        - ranges.get(i).lower()),
                                Math.abs(range(i, first, end).upper()
                                        - ranges.get(i).upper()))
                        / scale[i]));
    }

    private Interval range(int variable, int first, int end) {
        Interval range = Interval.EMPTY;
        for (int part = first; part < end; part++) {
            range = range.hull(new Interval(least[part][variable], greatest[part][variable]));
        }
        return range;
    }
}
