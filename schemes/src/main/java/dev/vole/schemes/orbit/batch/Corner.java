package dev.vole.schemes.orbit.batch;

import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One side of an instant at which an orbit switches or jumps: a segment of no length. */
@SuppressWarnings("ArrayRecordComponent")
record Corner(double from, double[] state, double[] rates, List<TurningPoint> turningPoints) implements Segment {
    /**
     * Both sides, given the state and the rates on each. A jump counts as motion, so a stock has a peak just before its
     * harvest and a trough just after. So has one that comes to rest on a threshold.
     */
    static List<Corner> at(double time, double[] before, double[] ratesBefore, double[] after, double[] ratesAfter) {
        List<TurningPoint> arriving = new ArrayList<>();
        List<TurningPoint> leaving = new ArrayList<>();
        for (int i = 0; i < ratesBefore.length; i++) {
            double approach = Math.signum(ratesBefore[i]);
            double jump = Math.signum(after[i] - before[i]);
            if (jump != 0 && jump != approach) {
                arriving.add(new TurningPoint(time, i, jump < 0));
            }
            double last = jump != 0 ? jump : approach;
            if (last != 0 && Math.signum(ratesAfter[i]) != last) {
                leaving.add(new TurningPoint(time, i, last > 0));
            }
        }
        return List.of(new Corner(time, before, ratesBefore, arriving), new Corner(time, after, ratesAfter, leaving));
    }

    @Override
    public double to() {
        return from;
    }

    @Override
    public double[] stateAt(double time) {
        return state.clone();
    }

    @Override
    public double[] ratesAt(double time) {
        return Arrays.copyOf(rates, state.length);
    }
}
