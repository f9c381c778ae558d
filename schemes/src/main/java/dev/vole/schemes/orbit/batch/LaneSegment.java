package dev.vole.schemes.orbit.batch;

import static dev.vole.schemes.orbit.batch.DenseOutput.PARTS;
import static dev.vole.schemes.orbit.batch.DenseOutput.curvature;
import static dev.vole.schemes.orbit.batch.DenseOutput.slope;
import static dev.vole.schemes.orbit.batch.DormandPrince853.STAGES;

import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.ArrayList;
import java.util.List;

/** The step that one lane has just taken. The block interpolates only if some observer looks between the ends of a step. */
final class LaneSegment implements Segment {

    /** Newton's method has converged after a correction of this share of the step, whose square is what remains. */
    private static final double CONVERGED = 1e-5;

    /** Bisection alone would pass that. */
    private static final int MAX_ITERATIONS = 20;

    private final FlowRule rule;
    private final RungeKuttaBlock block;
    private final DenseOutput dense;

    /** For each coordinate, its coefficients as a polynomial in the share of the step. */
    private final double[][] polynomials;

    private int lane;
    private int lanes;
    private double end;
    private boolean expanded;

    LaneSegment(FlowRule rule, RungeKuttaBlock block, DenseOutput dense) {
        this.dense = dense;
        this.rule = rule;
        this.block = block;
        this.polynomials = new double[rule.dimension][DenseOutput.DEGREE + 1];
    }

    /** Turns to one of the lanes in use, whose step ends at a time. */
    void select(int chosen, int inUse, double time) {
        lane = chosen;
        lanes = inUse;
        end = time;
        expanded = false;
    }

    @Override
    public double from() {
        return block.time[lane];
    }

    @Override
    public double to() {
        return end;
    }

    @Override
    public double[] stateAt(double time) {
        double[] state = new double[rule.dimension];
        if (time == end || time == from()) {
            double[][] columns = time == end ? block.next : block.state;
            for (int i = 0; i < state.length; i++) {
                state[i] = rule.value(i, columns[i][lane]);
            }
            return state;
        }
        expand();
        double share = (time - from()) / block.length[lane];
        for (int i = 0; i < state.length; i++) {
            state[i] = rule.value(i, DenseOutput.value(polynomials[i], share));
        }
        return state;
    }

    @Override
    public double[] ratesAt(double time) {
        expand();
        double length = block.length[lane];
        double[] state = stateAt(time);
        return Doubles.of(
                state.length,
                i -> (rule.holdsLogarithm(i) ? state[i] : 1)
                        * slope(polynomials[i], (time - from()) / length)
                        / length);
    }

    /** A variable turns where its coordinate does. */
    @Override
    public List<TurningPoint> turningPoints() {
        dense.update(lanes);
        List<TurningPoint> found = List.of();
        for (int i = 0; i < polynomials.length; i++) {
            if (!(dense.monotone[i][lane] > 0)) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                search(i, found);
            }
        }
        return found;
    }

    private void search(int variable, List<TurningPoint> found) {
        expand();
        double[] c = polynomials[variable];
        double before = c[1];
        for (int part = 1; part <= PARTS; part++) {
            double upper = (double) part / PARTS;
            // The next step begins with the very sign that this one ends with.
            double after = part == PARTS ? block.increments[variable][STAGES][lane] : slope(c, upper);
            if (before > 0 ? after < 0 : before < 0 && after > 0) {
                double share = flat(c, upper - 1.0 / PARTS, upper, before, after);
                found.add(new TurningPoint(from() + share * block.length[lane], variable, before > 0));
            }
            before = after;
        }
    }

    private void expand() {
        if (!expanded) {
            dense.update(lanes);
            for (int i = 0; i < polynomials.length; i++) {
                dense.polynomial(i, lane, polynomials[i]);
            }
            expanded = true;
        }
    }

    /** Where the slope vanishes between two points at which it has opposite signs: Newton's method, kept in the bracket. */
    private static double flat(double[] c, double from, double to, double before, double after) {
        double lower = from;
        double upper = to;
        double s = from + (to - from) * (before / (before - after));
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double slope = slope(c, s);
            if (slope > 0 == before > 0) {
                lower = s;
            } else {
                upper = s;
            }
            double improved = s - slope / curvature(c, s);
            if (!(improved >= lower && improved <= upper)) {
                s = (lower + upper) / 2;
            } else if (Math.abs(improved - s) < CONVERGED) {
                return improved;
            } else {
                s = improved;
            }
        }
        return s;
    }
}
