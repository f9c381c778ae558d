package dev.vole.analysis.algebra;

import cc.redberry.rings.Rational;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.vole.model.support.Work;
import java.util.Arrays;

/**
 * Counts exact arithmetic as {@link Work}. The library cannot be stopped within an operation, so each is paid for
 * beforehand, by an estimate from the terms and degrees of its operands.
 */
final class AlgebraCost {
    /** Making a term, with its long coefficient and its exponents, and filing it in a sorted map. */
    private static final double TERM = 200;

    /** Most products of two terms only add to a term that is there already, at this share of the cost. */
    private static final double PAIR = 0.25;

    /** Hensel lifting takes about as long as this many greatest common divisors. */
    private static final double FACTORING = 10;

    private AlgebraCost() {}

    /** For copying, adding or writing out so many terms. */
    static void terms(double count) {
        // The cast saturates, and the quotient leaves room to subtract.
        Work.spend(Math.min((long) (TERM * count), Long.MAX_VALUE / 4));
    }

    static void product(MultivariatePolynomial<?> first, MultivariatePolynomial<?> second) {
        terms(PAIR * first.size() * second.size());
    }

    /** The last squaring takes most of the work. */
    static void power(MultivariatePolynomial<?> base, int exponent) {
        if (exponent > 1) {
            terms(PAIR * termsOfPower(base, exponent / 2) * termsOfPower(base, exponent - exponent / 2));
        }
    }

    /** The lesser of two bounds: the multisets of the base's terms, and the monomials within the degrees. */
    private static double termsOfPower(MultivariatePolynomial<?> base, int exponent) {
        double multisets = 1;
        for (int k = 1; k <= exponent; k++) {
            multisets *= (base.size() + k - 1.0) / k;
        }
        return Math.min(
                multisets,
                Arrays.stream(base.degrees())
                        .mapToDouble(degree -> degree * (double) exponent + 1)
                        .reduce(1, (a, b) -> a * b));
    }

    /** For a sum or a product of fractions: the cross products, and the search for common factors. */
    static void fractions(
            Rational<? extends MultivariatePolynomial<?>> first, Rational<? extends MultivariatePolynomial<?>> second) {
        product(first.numerator(), second.numerator());
        product(first.numerator(), second.denominator());
        product(first.denominator(), second.numerator());
        product(first.denominator(), second.denominator());
        if (first.denominator().size() > 1 || second.denominator().size() > 1) {
            divisor(first.numerator());
            divisor(first.denominator());
            divisor(second.numerator());
            divisor(second.denominator());
        }
    }

    /** Sparse interpolation of a common divisor evaluates every term once for each degree of each variable. */
    static void divisor(MultivariatePolynomial<?> polynomial) {
        terms(evaluations(polynomial));
    }

    static void factors(MultivariatePolynomial<?> polynomial) {
        terms(FACTORING * evaluations(polynomial));
    }

    private static double evaluations(MultivariatePolynomial<?> polynomial) {
        return (double) polynomial.size() * Arrays.stream(polynomial.degrees()).sum();
    }
}
