package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.interval.Interval;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The states on which a proof must hold, and the signs of rational functions there.
 *
 * @param arithmetic the arithmetic
 * @param sides a closed side for each variable: the whole line, or a part of the positive half
 * @param open the variables that are also kept off 0
 */
record StateRegion(Arithmetic arithmetic, List<Interval> sides, Set<Integer> open) {
    /** 1 or -1 if a function is proved to be defined and of that sign at every state, and else 0. */
    int sign(RationalFunction function) {
        return function.isZero() ? 0 : signOf(function.numerator()) * signOf(function.denominator());
    }

    boolean isPositive(RationalFunction function) {
        return sign(function) > 0;
    }

    boolean isDefined(RationalFunction function) {
        return signOf(function.denominator()) != 0;
    }

    /** Whether the coefficients of a function of populations show that it is never negative. */
    boolean isNonNegative(RationalFunction function) {
        if (function.isZero()) {
            return true;
        }
        int below = signOf(function.denominator());
        return below != 0 && commonSign(function) == below;
    }

    /** The sign that all coefficients of the numerator share, if the variables are populations, or else 0. */
    int commonSign(RationalFunction function) {
        Collection<RationalFunction> coefficients =
                function.coefficients(sides.size()).values();
        List<Integer> signs = coefficients.stream()
                .map(c -> arithmetic.sign(c).orElse(0))
                .distinct()
                .toList();
        if (!arithmetic.flow.positive() || signs.size() != 1 || signs.get(0) == 0) {
            return 0;
        }
        coefficients.forEach(arithmetic::relyOn);
        return signs.get(0);
    }

    private int signOf(RationalFunction polynomial) {
        Map<List<Integer>, RationalFunction> coefficients = polynomial.coefficients(sides.size());
        boolean even = coefficients.keySet().stream().flatMap(List::stream).allMatch(power -> power % 2 == 0);
        Map<List<Integer>, Interval> signs = new HashMap<>();
        coefficients.forEach((exponents, coefficient) -> {
            int sign = arithmetic.sign(coefficient).orElse(0);
            signs.put(exponents, sign == 0 ? Interval.ALL : Interval.point(sign));
        });
        for (int sign : List.of(1, -1)) {
            if ((even || arithmetic.flow.positive()) && polynomial(signs, sign).isEvident()) {
                coefficients.values().forEach(arithmetic::relyOn);
                return sign;
            }
        }
        return bySubdivision(arithmetic.constants.evaluated(polynomial));
    }

    private int bySubdivision(RationalFunction polynomial) {
        Map<List<Integer>, Interval> terms = new HashMap<>();
        polynomial
                .coefficients(sides.size())
                .forEach((exponents, coefficient) -> terms.put(
                        exponents,
                        coefficient.over(polynomial.denominator()).enclose(arithmetic.constants.enclosures)));
        for (int sign : List.of(1, -1)) {
            if (!terms.isEmpty() && isPositive(polynomial(terms, sign), 0)) {
                arithmetic.relyOnValues();
                return sign;
            }
        }
        return 0;
    }

    private PositivePolynomial polynomial(Map<List<Integer>, Interval> terms, int sign) {
        Map<List<Integer>, Interval> signed = new HashMap<>(terms);
        signed.replaceAll((exponents, coefficient) -> sign > 0 ? coefficient : coefficient.negate());
        return new PositivePolynomial(
                signed,
                arithmetic
                        .flow
                        .indices()
                        .map(i -> new PositivePolynomial.Ends(
                                !open.contains(i) || sides.get(i).lower() != 0,
                                false,
                                terms.keySet().stream()
                                        .mapToInt(exponents -> exponents.get(i))
                                        .max()
                                        .orElse(0)))
                        .toList());
    }

    /** Maps each side from a variable on to half-lines. */
    private boolean isPositive(PositivePolynomial polynomial, int variable) {
        if (variable == sides.size()) {
            return polynomial.isProved();
        }
        Interval side = sides.get(variable);
        Interval unit = Interval.point(arithmetic.flow.scale(variable));
        Stream<PositivePolynomial> pieces = polynomial.ends().get(variable).degree() == 0
                ? Stream.of(polynomial)
                : side.isBounded()
                        ? Stream.of(polynomial
                                .shifted(
                                        variable,
                                        side.lower(),
                                        Interval.point(side.upper()).minus(Interval.point(side.lower())))
                                .belowOne(variable))
                        : side.lower() >= 0
                                ? Stream.of(polynomial.shifted(variable, side.lower(), unit))
                                : Stream.of(unit, unit.negate()).map(way -> polynomial.shifted(variable, 0, way));
        return pieces.allMatch(piece -> isPositive(piece, variable + 1));
    }
}
