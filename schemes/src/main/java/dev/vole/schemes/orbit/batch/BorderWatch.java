package dev.vole.schemes.orbit.batch;

import dev.vole.schemes.orbit.Segment;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Finds where an orbit first leaves its piece within a step, even if it is back by the end of the step. */
final class BorderWatch {
    /** A border is followed as a parabola if it is one to within this share of its steepest slope. */
    private static final double RESOLVED = 0.05;

    /** A step is cut at this share, which falls in with no period, and at most this many times. */
    private static final double CUT = Math.sqrt(2) - 1;

    private static final int MAX_DEPTH = 12;

    /** A share of a value, or of a step, that no longer matters. */
    private static final double ROUNDING = 1e-9;

    /** Enough for bisection alone to reach the rounding of the time. */
    private static final int MAX_ITERATIONS = 80;

    /** The time at which a border is passed, and which it is. */
    record Crossing(double time, int border) {}

    /** The value of each border at a time, followed by the rate of each. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sample(double time, double[] values) {}

    /** The borders as a function of the time and the state. */
    interface Borders {
        double[] at(double time, double[] state);
    }

    private final Borders borders;
    private final int[] watched;
    private final int count;
    private final boolean periodic;

    /** An orbit has left only when it is further beyond a border than it set out, by more than rounding. */
    private final double[] limits;

    private Sample last;

    /** Watches the borders of a piece, from their values at a time. */
    BorderWatch(Borders borders, Piece piece, double time, double[] values, IntToDoubleFunction rounding) {
        this.borders = borders;
        this.watched = piece.watched;
        this.periodic = piece.hasPeriodicBorder;
        this.count = values.length / 2;
        this.limits = new double[count];
        for (int border : watched) {
            limits[border] = Math.min(0, values[border]) - rounding.applyAsDouble(border);
        }
        this.last = new Sample(time, values);
    }

    /** The first crossing within the step that follows the last. */
    Optional<Crossing> see(Segment step) {
        Sample before = last;
        last = sample(step, step.to());
        Crossing first = null;
        for (int border : watched) {
            double time = firstExit(step, border, before, last, 0);
            first = time < (first == null ? Double.POSITIVE_INFINITY : first.time())
                    ? new Crossing(time, border)
                    : first;
        }
        return Optional.ofNullable(first);
    }

    private Sample sample(Segment step, double time) {
        return new Sample(time, borders.at(time, step.stateAt(time)));
    }

    /** When a border is first passed between two samples; infinity if it is not. */
    private double firstExit(Segment step, int border, Sample from, Sample to, int depth) {
        double width = to.time() - from.time();
        double start = from.values()[border] - limits[border];
        double end = to.values()[border] - limits[border];
        double first = width * from.values()[count + border];
        double second = width * to.values()[count + border];
        double steepest = Math.max(Math.abs(first), Math.abs(second));
        double defect = Math.abs(end - start - (first + second) / 2);
        boolean far = !(Math.min(start, end) < steepest);
        boolean noDip = end >= 0 && !(first < 0 && second > 0) && defect <= RESOLVED * steepest;
        // The steps follow the state, and may span whole waves of a periodic function of it.
        if ((far || noDip) && !(periodic && depth == 0)) {
            return Double.POSITIVE_INFINITY;
        }
        Sample middle = sample(step, from.time() + CUT * width);
        double height = middle.values()[border] - limits[border];
        double parabola = start + CUT * (first + CUT * (second - first) / 2);
        double misfit = defect + Math.abs(height - parabola);
        if (misfit > RESOLVED * steepest + ROUNDING * Math.abs(height) && depth < MAX_DEPTH) {
            double early = firstExit(step, border, from, middle, depth + 1);
            return early < Double.POSITIVE_INFINITY ? early : firstExit(step, border, middle, to, depth + 1);
        }
        Sample beyond = height < 0 ? middle : end >= 0 && first < 0 && second > 0 ? lowest(step, border, from, to) : to;
        return beyond.values()[border] < limits[border] ? root(step, border, from, beyond) : Double.POSITIVE_INFINITY;
    }

    /** Between a sample at which the border falls and one at which it rises: its least value, or any beyond its limit. */
    private Sample lowest(Segment step, int border, Sample falling, Sample rising) {
        Sample left = falling;
        Sample right = rising;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double width = right.time() - left.time();
            Sample middle = sample(step, left.time() + width / 2);
            double height = middle.values()[border] - limits[border];
            double slope = middle.values()[count + border];
            // It is convex here, and so lies above its tangent.
            if (height < 0 || height >= Math.abs(slope) * width) {
                return middle;
            }
            left = slope < 0 ? middle : left;
            right = slope < 0 ? right : middle;
        }
        return right;
    }

    /** Newton's method from outside, kept within the bracket. It is not drawn to a zero that the orbit set out from. */
    private double root(Segment step, int border, Sample inside, Sample outside) {
        double lower = inside.time();
        double upper = outside.time();
        Sample at = outside;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double slope = at.values()[count + border];
            double next = at.time() - (at.values()[border] - limits[border]) / slope;
            boolean trusted = slope < 0 && next >= lower && next <= upper;
            if (trusted
                    ? Math.abs(next - at.time()) <= rounding(inside, outside)
                    : upper - lower <= rounding(inside, outside)) {
                // The limit lies beyond the border. Going back to that must not undo the orbit's progress.
                return trusted ? Math.max(next - limits[border] / slope, (inside.time() + next) / 2) : upper;
            }
            at = sample(step, trusted ? next : (lower + upper) / 2);
            if (at.values()[border] < limits[border]) {
                upper = at.time();
            } else {
                lower = at.time();
            }
        }
        return upper;
    }

    /** After so small a correction, what remains is its square. */
    private static double rounding(Sample from, Sample to) {
        return Math.max(ROUNDING * (to.time() - from.time()), 2 * Math.ulp(to.time()));
    }
}
