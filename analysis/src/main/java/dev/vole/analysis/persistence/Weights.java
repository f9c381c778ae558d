package dev.vole.analysis.persistence;

import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Stages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fraction.Fraction;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** Finds non-negative weights that satisfy linear inequalities, with the least sum. */
final class Weights {
    /** A constraint is met up to this relative error, in the simplex method and in the check of its answer. */
    private static final double ROUNDING = 1e-12;

    /** An entry of the tableau below this is 0. */
    private static final double LEAST_PIVOT = 1e-14;

    /** A weight that is a decimal of this many digits is written as one. */
    private static final int SHORT_DIGITS = 6;

    /** Any number is within rounding of some fraction; one with a denominator up to this is so by no accident. */
    private static final int MAX_DENOMINATOR = 10_000;

    /** The numerator of such a fraction fits an {@code int} for weights up to this. */
    private static final double MAX_FRACTION = 1e5;

    private record Demand(List<Double> factors, double least) {}

    private final int count;
    private final List<Demand> demands = new ArrayList<>();

    Weights(int count) {
        this.count = count;
    }

    /** A weight as a short decimal or a fraction, if it is one but for rounding, so that terms cancel as it is printed. */
    static Expr written(double weight) {
        double decimal = Numbers.round(weight, SHORT_DIGITS);
        if (Math.abs(decimal - weight) <= ROUNDING * weight) {
            return Expr.constant(decimal);
        }
        Fraction near = weight > 0 && weight < MAX_FRACTION ? new Fraction(weight, MAX_DENOMINATOR) : Fraction.ZERO;
        return Math.abs(near.doubleValue() - weight) <= ROUNDING * weight
                ? Expr.constant(near.getNumerator()).over(Expr.constant(near.getDenominator()))
                : Expr.constant(weight);
    }

    /** Asks that factors . weights be positive, or at least 0. The weights have no scale, so positive is at least 1. */
    void require(double[] factors, boolean positive) {
        double size = Math.max(Doubles.largest(factors), Double.MIN_NORMAL);
        demands.add(new Demand(
                Arrays.stream(Doubles.times(1 / size, factors)).boxed().toList(), positive ? 1 : 0));
    }

    /** The solver's own tolerance is loose, so its answer is checked to rounding error. */
    Optional<double[]> solve() {
        List<LinearConstraint> constraints = demands.stream()
                .map(demand -> new LinearConstraint(
                        demand.factors().stream().mapToDouble(factor -> factor).toArray(),
                        Relationship.GEQ,
                        demand.least()))
                .toList();
        try {
            double[] weights = new SimplexSolver(ROUNDING, 10, LEAST_PIVOT)
                    .optimize(
                            new MaxIter(2000),
                            new LinearObjectiveFunction(Doubles.of(count, i -> 1), 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            return Optional.of(weights)
                    .filter(found -> constraints.stream().allMatch(constraint -> {
                        double[] factors = constraint.getCoefficients().toArray();
                        return Doubles.dot(factors, found)
                                >= constraint.getValue()
                                        - ROUNDING * Doubles.largest(Doubles.of(count, i -> factors[i] * found[i]));
                    }));
        } catch (MathIllegalStateException e) {
            Stages.recovered("The linear programme gave no weights", e);
            return Optional.empty();
        }
    }
}
