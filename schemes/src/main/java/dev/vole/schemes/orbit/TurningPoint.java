package dev.vole.schemes.orbit;

import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A time at which one variable of a flow turns round.
 *
 * @param time when
 * @param variable the variable's position
 * @param peak whether it is a maximum, and not a minimum
 */
public record TurningPoint(double time, int variable, boolean peak) {
    /** A step of the eighth-order method can span both a peak and a trough, so it is searched in parts. */
    private static final int PARTS = 3;

    /** A variable is flat where it turns, so an error of this share of a part in time is only rounding in its value. */
    private static final double TIME_TOLERANCE = 1e-8;

    /** Late in a long orbit a time is known only to this relative error, a few ulps. */
    private static final double TIME_ROUNDING = 1e-15;

    /** Several times what bisection would need. */
    private static final int MAX_EVALUATIONS = 200;

    /**
     * {@return the turning points within a span of one segment}
     *
     * @param segment the step that is being observed
     * @param span the times to search, which lie within that step
     */
    public static List<TurningPoint> within(Segment segment, Interval span) {
        List<TurningPoint> found = new ArrayList<>();
        double[] before = segment.ratesAt(span.lower());
        for (int part = 1; part <= PARTS; part++) {
            Interval piece = new Interval(span.at((part - 1.0) / PARTS), span.at((double) part / PARTS));
            double[] after = segment.ratesAt(piece.upper());
            for (int i = 0; i < before.length; i++) {
                int variable = i;
                if (Math.signum(before[i]) * Math.signum(after[i]) < 0) {
                    // The solver multiplies values, and those of a dying population would underflow.
                    double size = Math.sqrt(Math.abs(before[i])) * Math.sqrt(Math.abs(after[i]));
                    // As an orbit blows up, its steps leave no number between their ends.
                    double time = piece.width() <= 4 * Math.ulp(piece.magnitude())
                            ? piece.lower()
                            : new BrentSolver(TIME_ROUNDING, TIME_TOLERANCE * piece.width(), 0)
                                    .solve(
                                            MAX_EVALUATIONS,
                                            t -> segment.ratesAt(t)[variable] / size,
                                            piece.lower(),
                                            piece.upper());
                    found.add(new TurningPoint(time, i, before[i] > 0));
                }
            }
            before = after;
        }
        return found;
    }
}
