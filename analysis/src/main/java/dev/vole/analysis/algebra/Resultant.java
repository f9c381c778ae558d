package dev.vole.analysis.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.vole.model.support.Cancellation;

/**
 * The resultant by the subresultant sequence (Collins 1967; Cohen 1993, algorithm 3.3.7). Models give low degrees in
 * many parameters, where this beats the library's interpolation, and it can be counted and stopped at every product.
 */
final class Resultant {
    private Resultant() {}

    /** The determinant of Sylvester's matrix of two polynomials in one of their variables. */
    static MultivariatePolynomial<BigInteger> of(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second, int variable) {
        if (first.isZero() || second.isZero()) {
            return first.createZero();
        }
        boolean swapped = first.degree(variable) < second.degree(variable);
        var a = swapped ? second : first;
        var b = swapped ? first : second;
        boolean negative = swapped && areOdd(a.degree(variable), b.degree(variable));
        var g = first.createOne();
        var h = first.createOne();
        while (b.degree(variable) > 0) {
            int drop = a.degree(variable) - b.degree(variable);
            negative ^= areOdd(a.degree(variable), b.degree(variable));
            var remainder = pseudoRemainder(a, b, variable);
            if (remainder.isZero()) {
                return remainder;
            }
            a = b;
            b = quotient(remainder, product(g, power(h, drop)));
            g = leading(a, variable);
            h = scale(g, h, drop);
        }
        var resultant = scale(b, h, a.degree(variable));
        return negative ? resultant.negate() : resultant;
    }

    private static boolean areOdd(int first, int second) {
        return first * second % 2 == 1;
    }

    /** The remainder of lc(b)^(deg a - deg b + 1) a on division by b. */
    private static MultivariatePolynomial<BigInteger> pseudoRemainder(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b, int variable) {
        var lead = leading(b, variable);
        var rest = a;
        for (int degree = a.degree(variable); degree >= b.degree(variable); degree--) {
            var top = rest.coefficientOf(variable, degree);
            var shift = a.createMonomial(variable, degree - b.degree(variable));
            rest = product(lead, rest).subtract(product(product(top, shift), b));
        }
        return rest;
    }

    /** g^k h^(1 - k), which is a polynomial wherever the sequence needs it. */
    private static MultivariatePolynomial<BigInteger> scale(
            MultivariatePolynomial<BigInteger> g, MultivariatePolynomial<BigInteger> h, int k) {
        return k == 0 ? h : quotient(power(g, k), power(h, k - 1));
    }

    private static MultivariatePolynomial<BigInteger> leading(MultivariatePolynomial<BigInteger> a, int variable) {
        return a.coefficientOf(variable, a.degree(variable));
    }

    private static MultivariatePolynomial<BigInteger> power(MultivariatePolynomial<BigInteger> base, int exponent) {
        return exponent == 0 ? base.createOne() : product(power(base, exponent - 1), base);
    }

    private static MultivariatePolynomial<BigInteger> product(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
        Cancellation.check();
        AlgebraCost.product(a, b);
        return a.clone().multiply(b);
    }

    private static MultivariatePolynomial<BigInteger> quotient(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
        var quotient = PolynomialMethods.divideExact(a.clone(), b);
        AlgebraCost.product(quotient, b);
        return quotient;
    }
}
