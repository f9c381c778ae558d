package dev.vole.schemes;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Decides identities between coefficients by their values near the current parameters, where two that are equal only
 * by chance come apart.
 */
final class GenericValues {
    /** Each value shrinks by up to this share: far above rounding, and a fraction of 1 stays a fraction. */
    private static final double NUDGE = 0.02;

    /** A relative difference below this is the rounding of a few dozen operations. */
    private static final double ROUNDING = 1e-13;

    /** Chance does not make an identity at two points. */
    private static final int POINTS = 2;

    /** A number that is a fraction with at most this denominator, but for rounding, is written as one. */
    private static final int LARGEST_DENOMINATOR = 100;

    /** These can equal another expression near the current values and not elsewhere. */
    private static final Set<Operator> PIECEWISE =
            Set.of(Operator.MIN, Operator.MAX, Operator.ABS, Operator.FLOOR, Operator.SELECT);

    private final Map<String, Double> current;
    private final List<Map<String, Double>> points = new ArrayList<>();

    GenericValues(Flow flow) {
        this.current = flow.valuesByName();
        current.put(DynamicalSystem.TIME.name(), 1.0);
        SplittableRandom random = new SplittableRandom(0);
        for (int k = 0; k < POINTS; k++) {
            Map<String, Double> point = new HashMap<>();
            current.forEach((name, value) -> point.put(name, value == 0 ? nudge(random) : value * (1 - nudge(random))));
            points.add(point);
        }
    }

    private static double nudge(SplittableRandom random) {
        return random.nextDouble(NUDGE / 2, NUDGE);
    }

    /** Whether the terms of a sum cancel whatever the parameters are. */
    boolean vanishes(Expr sum) {
        return points.stream().allMatch(point -> {
            double total = 0;
            double size = 0;
            for (Expr term : Terms.of(sum)) {
                double value = at(term, point);
                total += value;
                size += Math.abs(value);
            }
            return Math.abs(total) <= ROUNDING * size;
        });
    }

    /** Whether a coefficient is positive at the current values, or if it is 0 there, beside them. */
    boolean isPositive(Expr coefficient) {
        double value = coefficient.evaluate(current);
        return (Math.abs(value) > 0 ? value : at(coefficient, points.get(0))) > 0;
    }

    /** The coefficient as a number times powers of parameters if it is one, so that g/g is no 0/0 at g = 0. */
    Expr simplest(Expr coefficient) {
        Map<String, Double> point = points.get(0);
        Expr powers = Expr.ONE;
        for (Expr symbol : coefficient.symbols()) {
            Map<String, Double> doubled = new HashMap<>(point);
            doubled.put(symbol.name(), 2 * symbol.evaluate(point));
            double power = Math.rint(Math.log(at(coefficient, doubled) / at(coefficient, point)) / Math.log(2));
            powers = Double.isFinite(power) ? powers.times(symbol.pow(power)) : powers;
        }
        double number = at(coefficient, point) / at(powers, point);
        Expr monomial = Double.isFinite(number) ? fraction(number).times(powers) : coefficient;
        return PowerProduct.of(vanishes(monomial.minus(coefficient)) ? monomial : coefficient)
                .whole();
    }

    private static Expr fraction(double number) {
        return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                .filter(below -> Math.abs(Math.rint(number * below) / below - number) <= ROUNDING * Math.abs(number))
                .mapToObj(below -> Expr.constant(Math.rint(number * below)).over(Expr.constant(below)))
                .findFirst()
                .orElse(Expr.constant(number));
    }

    private static double at(Expr expr, Map<String, Double> point) {
        return Graph.rewrite(
                        List.of(expr),
                        node -> PIECEWISE.contains(node.operator())
                                ? node.plus(Expr.constant(nudge(new SplittableRandom(
                                        PowerProduct.canonical(node).hashCode()))))
                                : node)
                .get(0)
                .evaluate(point);
    }
}
