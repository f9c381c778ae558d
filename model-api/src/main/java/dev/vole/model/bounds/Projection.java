package dev.vole.model.bounds;

import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;

/** Given the value of an operation, the values that its operands can have had. */
final class Projection {
    private static final Interval NON_POSITIVE = Interval.NON_NEGATIVE.negate();

    private Projection() {}

    /** The members of {@code a} for which the operator can give a member of {@code result}. */
    static Interval first(Operator operator, Interval result, Interval a, Interval b) {
        return a.intersect(
                switch (operator) {
                    case ADD -> result.minus(b);
                    case SUBTRACT -> result.plus(b);
                    case MULTIPLY -> factor(result, b, a);
                    case DIVIDE -> result.times(b);
                    case NEGATE -> result.negate();
                    case POW -> base(result, b, a);
                    case ABS -> eitherSign(result, a);
                    case SQRT -> result.times(result);
                    case EXP -> Elementary.log(result);
                    case EXPM1 -> Elementary.monotone(result, Math::log1p);
                    case LOG -> Elementary.exp(result);
                    default -> a;
                });
    }

    /** Likewise the members of {@code b}, the second operand. */
    static Interval second(Operator operator, Interval result, Interval a, Interval b) {
        return b.intersect(
                switch (operator) {
                    case ADD -> result.minus(a);
                    case SUBTRACT -> a.minus(result);
                    case MULTIPLY -> factor(result, a, b);
                    case DIVIDE -> factor(a, result, b);
                    default -> b;
                });
    }

    /** The candidates whose product with a member of {@code other} can lie in {@code product}. */
    private static Interval factor(Interval product, Interval other, Interval candidates) {
        if (!other.contains(0)) {
            return product.over(other);
        }
        if (product.contains(0)) {
            return candidates;
        }
        return candidates
                .intersect(product.over(other.intersect(Interval.NON_NEGATIVE)))
                .hull(candidates.intersect(product.over(other.intersect(NON_POSITIVE))));
    }

    private static Interval base(Interval power, Interval exponent, Interval candidates) {
        if (exponent.lower() <= 0
                || (candidates.lower() < 0 && !(Elementary.isWhole(exponent) && exponent.lower() % 2 == 0))) {
            return candidates;
        }
        Interval sizes = Elementary.positivePower(
                power.intersect(Interval.NON_NEGATIVE), Interval.point(1).over(exponent));
        return eitherSign(sizes, candidates);
    }

    private static Interval eitherSign(Interval sizes, Interval candidates) {
        return candidates.intersect(sizes).hull(candidates.intersect(sizes.negate()));
    }
}
