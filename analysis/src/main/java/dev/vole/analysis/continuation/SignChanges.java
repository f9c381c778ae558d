package dev.vole.analysis.continuation;

import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds where a test function changes sign along a curve, even twice within one step. */
public final class SignChanges {
    /** At a true zero the function is this much smaller than at the nodes; else it jumps or has a pole. */
    private static final double VANISHED = 1e-5;
    /** A dip must pass zero by this share of the nodes' values, or it only touches. */
    private static final double TOUCH = 1e-9;

    private static final int MAX_EVALUATIONS = 500;

    /** A zero is located to the last digit of its position. */
    private static final double RELATIVE_ACCURACY = 1e-16;

    /** Near the first node, where positions have more digits, it is located to this share of a step. */
    private static final double ABSOLUTE_ACCURACY = 1e-14;

    /** The bottom of a dip is flat, so its position is known only to the square root of rounding error. */
    private static final double DIP_RELATIVE_ACCURACY = 1e-10;

    /** The same as a share of a step, which decides on all but very long curves. */
    private static final double DIP_ABSOLUTE_ACCURACY = 1e-7;

    /** A dip is searched if zero is within this many times its depth below the higher neighbour. */
    private static final double DIP_REACH = 8;

    /**
     * One change of sign.
     *
     * @param position where on the curve
     * @param scale the size of the function at the neighbouring nodes
     * @param continuous whether it passes through zero, and does not jump
     */
    public record Change(double position, double scale, boolean continuous) {}

    private final Curve curve;
    private final DoubleUnaryOperator function;
    private final double[] values;
    private final List<Change> changes = new ArrayList<>();

    private SignChanges(Curve curve, DoubleUnaryOperator function, double[] values) {
        this.curve = curve;
        this.function = function;
        this.values = values;
    }

    /**
     * {@return the changes of sign of a function of the position}
     *
     * @param curve the curve
     * @param function the test function
     * @param values its values at the nodes: 0 where it is lost in rounding error, and NaN where it is undefined
     */
    public static List<Change> along(Curve curve, DoubleUnaryOperator function, double[] values) {
        SignChanges search = new SignChanges(curve, function, values);
        int previous = -1;
        for (int i = 0; i < values.length; i++) {
            if (values[i] == 0) {
                continue;
            }
            if (previous >= 0 && Math.signum(values[previous]) == -Math.signum(values[i])) {
                search.locate(previous, i, Math.max(Math.abs(values[previous]), Math.abs(values[i])));
            } else if (search.isDip(i)) {
                search.probe(i);
            }
            previous = i;
        }
        return List.copyOf(search.changes);
    }

    /** {@return the positions at which a test function passes through 0, and does not jump} */
    public static List<Double> zeros(Curve curve, DoubleUnaryOperator function) {
        return along(curve, function, Doubles.of(curve.nodes().size(), function::applyAsDouble)).stream()
                .filter(Change::continuous)
                .map(Change::position)
                .toList();
    }

    private void locate(double from, double to, double scale) {
        if (function.applyAsDouble(from) * function.applyAsDouble(to) < 0) {
            double position = new BrentSolver(RELATIVE_ACCURACY, ABSOLUTE_ACCURACY, 0)
                    .solve(MAX_EVALUATIONS, this::finite, from, to);
            changes.add(new Change(position, scale, Math.abs(function.applyAsDouble(position)) <= VANISHED * scale));
        }
    }

    /** Whether a node is nearer to zero than its neighbours, by enough that the function might reach zero nearby. */
    private boolean isDip(int i) {
        double sign = Math.signum(values[i]);
        double here = sign * values[i];
        double before = sign * values[Math.max(0, i - 1)];
        double after = sign * values[Math.min(values.length - 1, i + 1)];
        return here <= before
                && (here < after || i == values.length - 1)
                && here < DIP_REACH * (Math.max(before, after) - here)
                && !curve.crossesAt(i - 1)
                && !curve.crossesAt(i);
    }

    private void probe(int i) {
        int from = Math.max(0, i - 1);
        int to = Math.min(values.length - 1, i + 1);
        double sign = Math.signum(values[i]);
        double scale = Math.max(Math.abs(values[from]), Math.abs(values[to]));
        var lowest = new BrentOptimizer(DIP_RELATIVE_ACCURACY, DIP_ABSOLUTE_ACCURACY)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(position -> sign * finite(position)),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to));
        if (lowest.getValue() < -TOUCH * scale) {
            locate(from, lowest.getPoint(), scale);
            locate(lowest.getPoint(), to, scale);
        }
    }

    /** The solvers stop at a zero, and the check that follows tells an undefined point from a true one. */
    private double finite(double position) {
        double value = function.applyAsDouble(position);
        return Double.isFinite(value) ? value : 0;
    }
}
