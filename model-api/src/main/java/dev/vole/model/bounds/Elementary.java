package dev.vole.model.bounds;

import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import java.util.function.DoubleUnaryOperator;

/** The ranges of the elementary functions over intervals. */
final class Elementary {
    /** {@link Math} promises at most 2.5 ulps of error, for the hyperbolic functions. */
    private static final int ULPS = 4;

    private static final Interval UNIT = new Interval(-1, 1);
    private static final Interval FROM_ONE = new Interval(1, Double.POSITIVE_INFINITY);
    private static final Interval FROM_MINUS_ONE = new Interval(-1, Double.POSITIVE_INFINITY);

    private Elementary() {}

    /** The range of an operator; for one operand {@code b} is the same as {@code a}. */
    static Interval range(Operator operator, Interval a, Interval b) {
        if (a.isEmpty() || b.isEmpty()) {
            return Interval.EMPTY;
        }
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case NEGATE -> a.negate();
            case POW -> power(a, b);
            case MIN -> new Interval(Math.min(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
            case MAX -> new Interval(Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper()));
            case ABS -> a.abs();
            case FLOOR -> new Interval(Math.floor(a.lower()), Math.floor(a.upper()));
            case SQRT -> monotone(a.intersect(Interval.NON_NEGATIVE), Math::sqrt);
            case EXP -> exp(a);
            case EXPM1 -> monotone(a, Math::expm1).intersect(FROM_MINUS_ONE);
            case LOG -> log(a);
            case LOG10 -> a.upper() <= 0 ? Interval.EMPTY : monotone(a.intersect(Interval.NON_NEGATIVE), Math::log10);
            case SIN -> wave(a, Math::sin, 0.25);
            case COS -> wave(a, Math::cos, 0);
            case TAN -> hasTangentPole(a) ? Interval.ALL : monotone(a, Math::tan);
            case ASIN -> monotone(a.intersect(UNIT), Math::asin);
            case ACOS -> monotone(a.intersect(UNIT), Math::acos);
            case ATAN -> monotone(a, Math::atan);
            case SINH -> monotone(a, Math::sinh);
            case COSH -> monotone(a.abs(), Math::cosh).intersect(FROM_ONE);
            case TANH -> monotone(a, Math::tanh).intersect(UNIT);
            case CONSTANT, SYMBOL, SELECT, LINEAR_SOLVE, ROOT, COMPONENT, CALL -> Interval.ALL;
        };
    }

    /** Whether the operator is certainly defined and continuous for all members. */
    static boolean isContinuous(Operator operator, Interval a, Interval b) {
        return switch (operator) {
            case DIVIDE -> !b.contains(0);
            case POW ->
                isWhole(b) ? b.lower() >= 0 || !a.contains(0) : a.lower() > 0 || (a.lower() == 0 && b.lower() > 0);
            case SQRT -> a.lower() >= 0;
            case LOG, LOG10 -> a.lower() > 0;
            case TAN -> !hasTangentPole(a);
            case ASIN, ACOS -> UNIT.contains(a);
            case FLOOR -> Math.floor(a.lower()) == Math.floor(a.upper());
            case SELECT -> a.lower() >= 0 || a.upper() < 0;
            case LINEAR_SOLVE, ROOT, COMPONENT, CALL -> false;
            default -> true;
        };
    }

    static Interval exp(Interval a) {
        return monotone(a, Math::exp).intersect(Interval.NON_NEGATIVE);
    }

    static Interval log(Interval a) {
        return a.upper() <= 0 ? Interval.EMPTY : monotone(a.intersect(Interval.NON_NEGATIVE), Math::log);
    }

    static boolean isWhole(Interval a) {
        return a.lower() == a.upper() && a.lower() == Math.rint(a.lower());
    }

    static Interval power(Interval base, Interval exponent) {
        if (!isWhole(exponent)) {
            Interval positive = positivePower(base.intersect(Interval.NON_NEGATIVE), exponent);
            if (base.lower() >= 0 || Math.floor(exponent.upper()) < exponent.lower()) {
                return positive;
            }
            // A negative base counts too, at the whole exponents.
            Interval sizes = positivePower(base.abs(), exponent);
            return sizes.hull(sizes.negate());
        }
        double n = exponent.lower();
        if (n < 0) {
            return Interval.point(1).over(power(base, exponent.negate()));
        }
        if (n == 2) {
            return base.abs().times(base.abs());
        }
        return n % 2 == 0 ? positivePower(base.abs(), exponent) : monotone(base, x -> Math.pow(x, n));
    }

    /** For a base of at least 0 the power is monotone in each operand, so its extremes are at corners. */
    static Interval positivePower(Interval base, Interval exponent) {
        if (base.isEmpty()) {
            return base;
        }
        if (!exponent.isBounded()) {
            return Interval.NON_NEGATIVE;
        }
        return monotone(base, x -> Math.pow(Math.abs(x), exponent.lower()))
                .hull(monotone(base, x -> Math.pow(Math.abs(x), exponent.upper())))
                .intersect(Interval.NON_NEGATIVE);
    }

    static Interval monotone(Interval a, DoubleUnaryOperator function) {
        return a.isEmpty() ? a : around(a.lower(), function).hull(around(a.upper(), function));
    }

    private static Interval around(double x, DoubleUnaryOperator function) {
        double value = function.applyAsDouble(x);
        if (Double.isInfinite(value)) {
            return new Interval(Math.nextDown(value), Math.nextUp(value));
        }
        boolean exact = (x == 0 || Math.abs(x) == 1) && value == Math.rint(value);
        return Interval.point(value).widen(exact ? 0 : ULPS * Math.ulp(value));
    }

    /** The range of a sinusoid that peaks at the given fraction of a turn. */
    private static Interval wave(Interval a, DoubleUnaryOperator function, double peak) {
        if (!a.isBounded()) {
            return UNIT;
        }
        Interval ends = monotone(a, function).intersect(UNIT);
        return new Interval(
                meets(a, 2 * Math.PI, peak + 0.5) ? -1 : ends.lower(), meets(a, 2 * Math.PI, peak) ? 1 : ends.upper());
    }

    private static boolean hasTangentPole(Interval a) {
        return !a.isBounded() || meets(a, Math.PI, 0.5);
    }

    /** Whether the interval may hold (k + phase) * period for a whole k. */
    private static boolean meets(Interval a, double period, double phase) {
        double slack = 2 * ULPS * Math.ulp(1 + a.magnitude() / period);
        return Math.floor(a.upper() / period - phase + slack) >= a.lower() / period - phase - slack;
    }
}
