package dev.vole.model.interval;

import dev.vole.model.support.Numbers;

/**
 * A closed set of real numbers, possibly unbounded or empty.
 *
 * <p>Each operation returns an interval that holds its exact result for all members at which it is defined: bounds
 * are rounded outward, unless they are known to be exact.
 *
 * @param lower the least member, or minus infinity
 * @param upper the greatest member, or infinity
 */
public record Interval(double lower, double upper) {
    /** All real numbers. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** No number. */
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    /** Zero and above. */
    public static final Interval NON_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    /**
     * {@return the interval with one member}
     *
     * @param value both its ends
     */
    public static Interval point(double value) {
        return new Interval(value, value);
    }

    /** {@return whether there is no member} */
    public boolean isEmpty() {
        return !(lower <= upper);
    }

    /** {@return whether both ends are finite} */
    public boolean isBounded() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    /**
     * {@return whether the number is a member}
     *
     * @param value the number; NaN is in no interval
     */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    /**
     * {@return whether every member of the other is a member}
     *
     * @param other the interval that may lie within this one, ends included
     */
    public boolean contains(Interval other) {
        return lower <= other.lower && other.upper <= upper;
    }

    /** {@return the distance between the ends} */
    public double width() {
        return upper - lower;
    }

    /** {@return the centre of a bounded interval} */
    public double midpoint() {
        return lower == upper ? lower : 0.5 * lower + 0.5 * upper;
    }

    /**
     * {@return the number at a fraction of the way from the lower end to the upper, exact at both}
     *
     * @param fraction 0 for the lower end and 1 for the upper; others beyond them extrapolate
     */
    public double at(double fraction) {
        return fraction == 1 ? upper : lower + fraction * (upper - lower);
    }

    /**
     * {@return the member nearest to a number}
     *
     * @param value any number, which is returned if it is a member
     */
    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    /** {@return the largest absolute value of a member} */
    public double magnitude() {
        return Math.max(-lower, upper);
    }

    /**
     * {@return the common members}
     *
     * @param other an interval, which need not meet this one
     */
    public Interval intersect(Interval other) {
        double from = Math.max(lower, other.lower);
        double to = Math.min(upper, other.upper);
        return from <= to ? new Interval(from, to) : EMPTY;
    }

    /**
     * {@return the smallest interval that holds both}
     *
     * @param other an interval; any gap between the two is filled
     */
    public Interval hull(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /**
     * {@return this interval with each end moved outward by a margin}
     *
     * @param margin the distance that each end moves, with no outward rounding
     */
    public Interval widen(double margin) {
        return new Interval(lower - margin, upper + margin);
    }

    /** {@return the negatives} */
    public Interval negate() {
        return new Interval(-upper, -lower);
    }

    /** {@return the absolute values} */
    public Interval abs() {
        return isEmpty() ? EMPTY : new Interval(Math.max(0, Math.max(lower, -upper)), magnitude());
    }

    /**
     * {@return the sums}
     *
     * @param other the range of the second term
     */
    public Interval plus(Interval other) {
        return isEmpty() || other.isEmpty()
                ? EMPTY
                : new Interval(sumDown(lower, other.lower), -sumDown(-upper, -other.upper));
    }

    /**
     * {@return the differences}
     *
     * @param other the range of what is subtracted
     */
    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    /**
     * {@return the products}
     *
     * @param other the range of the second factor; 0 times an unbounded interval is 0
     */
    public Interval times(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return EMPTY;
        }
        if (lower >= 0) {
            return new Interval(
                    productDown(other.lower >= 0 ? lower : upper, other.lower),
                    -productDown(other.upper >= 0 ? upper : lower, -other.upper));
        }
        if (upper <= 0) {
            return negate().times(other).negate();
        }
        return new Interval(
                Math.min(productDown(lower, other.upper), productDown(upper, other.lower)),
                -Math.min(productDown(-lower, other.lower), productDown(-upper, other.upper)));
    }

    /**
     * {@return the quotients by the members of the divisor other than 0}
     *
     * @param divisor the range of the divisor; if 0 is inside it, a dividend other than 0 gives {@link #ALL}
     */
    public Interval over(Interval divisor) {
        if (isEmpty() || divisor.isEmpty() || divisor.magnitude() == 0) {
            return EMPTY;
        }
        if (divisor.upper <= 0) {
            return over(divisor.negate()).negate();
        }
        if (divisor.lower < 0) {
            return magnitude() == 0 ? this : ALL;
        }
        double least = Math.abs(divisor.lower);
        return new Interval(
                quotientDown(lower, lower >= 0 ? divisor.upper : least),
                -quotientDown(-upper, upper >= 0 ? least : divisor.upper));
    }

    private static double sumDown(double a, double b) {
        double sum = a + b;
        // Knuth's two-sum gives the rounding error exactly; it is NaN on overflow.
        double share = sum - a;
        double error = (a - (sum - share)) + (b - share);
        return error >= 0 ? sum : Math.nextDown(sum);
    }

    private static double productDown(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        return Math.abs(a) == 1 || Math.abs(b) == 1 ? a * b : down(a * b, (a > 0) == (b > 0));
    }

    /** For a divisor of at least 0. */
    private static double quotientDown(double a, double b) {
        return a == 0 || b == 1 ? a : down(a / b, a > 0);
    }

    /** Rounding never carries a positive result below 0, which would spoil a sign proof. */
    private static double down(double rounded, boolean positive) {
        return positive && rounded == 0 ? 0 : Math.nextDown(rounded);
    }

    @Override
    public String toString() {
        return isEmpty() ? "[]" : "[" + Numbers.exact(lower) + ", " + Numbers.exact(upper) + "]";
    }
}
