package dev.vole.analysis.global;

import dev.vole.analysis.algebra.FunctionField;
import dev.vole.analysis.algebra.MeantValue;
import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Turns an equilibrium in floating point into exact fractions, or else into a box that is proved to hold one. */
final class VerifiedEquilibrium {
    /** Each step with an exact residual gains about twelve digits. */
    private static final int REFINEMENTS = 6;

    /** A convergent of a continued fraction is taken for the number if it is this near to it, before refinement. */
    private static final double NEAR = 1e-11;

    /** The same after refinement, which recovers numerators and denominators of over twenty digits. */
    private static final double REFINED = 1e-50;

    /** If refinement moves a coordinate by more than this share, it has found another state than the one that is named. */
    private static final double SAME = 1e-6;

    /** The relative radii at which Krawczyk's test is tried. The smaller a box, the more signs it decides. */
    private static final double[] RADII = {1e-13, 1e-11, 1e-8};

    private final Constants constants;
    private final FunctionField field;
    private final List<Expr> unknowns = new ArrayList<>();
    private final List<Double> guess = new ArrayList<>();
    private final List<RationalFunction> equations = new ArrayList<>();
    private final List<RationalFunction> others = new ArrayList<>();

    VerifiedEquilibrium(Constants constants) {
        CentredFlow flow = constants.flow;
        this.constants = constants;
        this.field = constants.field;
        Map<Expr, RationalFunction> known = new HashMap<>(constants.exact);
        for (int i = 0; i < flow.size(); i++) {
            RationalFunction rate = field.of(flow.atRest(flow.rates().get(i)), known);
            if (flow.stars().get(i).isZero()) {
                others.add(rate);
            } else {
                unknowns.add(flow.stars().get(i));
                guess.add(flow.point().get(i));
                equations.add(rate);
                constants.enclosures[constants.position(flow.stars().get(i))] =
                        Interval.point(flow.point().get(i));
            }
        }
    }

    /** Gives the constants the coordinates, if it can prove them. */
    boolean locate() {
        List<BigFraction> x = guess.stream().map(BigFraction::new).toList();
        if (isRational(x, NEAR)) {
            return true;
        }
        int n = unknowns.size();
        if (n == 0) {
            return false;
        }
        RealMatrix jacobian = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                jacobian.setEntry(i, j, slope(i, j).at(constants.atRest()));
            }
        }
        var solver = new LUDecomposition(jacobian, Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            return false;
        }
        RealMatrix inverse = solver.getInverse();
        for (int step = 0; step < REFINEMENTS; step++) {
            List<BigFraction> now = x;
            double[] change =
                    inverse.operate(Doubles.of(n, i -> at(equations.get(i), now).at(constants.atRest())));
            if (!Doubles.isFinite(change)) {
                return false;
            }
            x = IntStream.range(0, n)
                    .mapToObj(i -> now.get(i).subtract(new BigFraction(change[i])))
                    .toList();
        }
        double[] centre = x.stream().mapToDouble(BigFraction::doubleValue).toArray();
        if (IntStream.range(0, n).anyMatch(i -> Math.abs(centre[i] - guess.get(i)) > SAME * Math.abs(centre[i]))) {
            return false;
        }
        return isRational(x, REFINED)
                || (others.stream().allMatch(RationalFunction::isZero)
                        && Arrays.stream(RADII).anyMatch(radius -> krawczyk(centre, radius, inverse)));
    }

    private RationalFunction slope(int equation, int unknown) {
        return equations.get(equation).derivative(constants.position(unknowns.get(unknown)));
    }

    private RationalFunction at(RationalFunction function, List<BigFraction> x) {
        RationalFunction value = function;
        for (int i = 0; i < x.size(); i++) {
            value = value.with(constants.position(unknowns.get(i)), field.number(x.get(i)));
        }
        return value;
    }

    private boolean isRational(List<BigFraction> near, double tolerance) {
        List<BigFraction> x = near.stream()
                .map(value -> MeantValue.convergent(value, tolerance))
                .toList();
        boolean rests = Stream.concat(equations.stream(), others.stream())
                .allMatch(rate -> at(rate, x).isZero());
        if (rests) {
            IntStream.range(0, x.size()).forEach(i -> constants.set(unknowns.get(i), x.get(i)));
        }
        return rests;
    }

    /** A box X with centre c holds a root if c - Y f(c) + (I - Y J(X)) (X - c) lies inside it (Krawczyk 1969). */
    private boolean krawczyk(double[] centre, double radius, RealMatrix inverse) {
        int n = centre.length;
        Interval[] atCentre = constants.enclosures.clone();
        Interval[] box = constants.enclosures;
        int[] places = unknowns.stream().mapToInt(constants::position).toArray();
        for (int i = 0; i < n; i++) {
            atCentre[places[i]] = Interval.point(centre[i]);
            box[places[i]] = Interval.point(centre[i]).widen(radius * Math.abs(centre[i]));
        }
        Interval[][] slopes = new Interval[n][n];
        for (int k = 0; k < n * n; k++) {
            slopes[k / n][k % n] = slope(k / n, k % n).enclose(box);
        }
        for (int i = 0; i < n; i++) {
            Interval image = atCentre[places[i]];
            for (int j = 0; j < n; j++) {
                Interval entry = Interval.point(i == j ? 1 : 0);
                for (int k = 0; k < n; k++) {
                    entry = entry.minus(Interval.point(inverse.getEntry(i, k)).times(slopes[k][j]));
                }
                image = image.minus(Interval.point(inverse.getEntry(i, j))
                                .times(equations.get(j).enclose(atCentre)))
                        .plus(entry.times(box[places[j]].minus(atCentre[places[j]])));
            }
            if (image.isEmpty()
                    || !(image.lower() > box[places[i]].lower() && image.upper() < box[places[i]].upper())) {
                return false;
            }
        }
        return true;
    }
}
