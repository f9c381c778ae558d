package dev.vole.analysis.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Stages;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Splits polynomials into irreducible factors, by common divisors where that settles it, which is far quicker. */
final class Factoring {
    private static final Logger LOG = LoggerFactory.getLogger(Factoring.class);

    private static final int MAX_TERMS = 2000;
    private static final int ATTEMPTS = 3;

    private Factoring() {}

    /** The factors that are no numbers, with their repeats, shortest first. One that is too long is left whole. */
    static List<MultivariatePolynomial<BigInteger>> of(MultivariatePolynomial<BigInteger> polynomial) {
        return split(polynomial)
                .sorted(Comparator.comparingInt((MultivariatePolynomial<BigInteger> factor) -> factor.size())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static Stream<MultivariatePolynomial<BigInteger>> split(MultivariatePolynomial<BigInteger> polynomial) {
        Cancellation.check();
        if (polynomial.isConstant()) {
            return Stream.empty();
        }
        if (polynomial.size() > MAX_TERMS) {
            return Stream.of(polynomial);
        }
        int[] atoms = IntStream.range(0, polynomial.nVariables)
                .filter(atom -> polynomial.degree(atom) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(polynomial::degree))
                .mapToInt(atom -> atom)
                .toArray();
        for (int atom : atoms) {
            AlgebraCost.divisor(polynomial);
            var content = polynomial.asUnivariate(atom).content();
            if (!content.isConstant()) {
                return split(polynomial, content);
            }
            // Linear in an atom, with coefficients that share no factor.
            if (polynomial.degree(atom) == 1) {
                return Stream.of(polynomial);
            }
        }
        var repeated = PolynomialMethods.PolynomialGCD(polynomial.clone(), polynomial.derivative(atoms[0]));
        return repeated.isConstant() ? byLibrary(polynomial) : split(polynomial, repeated);
    }

    private static Stream<MultivariatePolynomial<BigInteger>> split(
            MultivariatePolynomial<BigInteger> polynomial, MultivariatePolynomial<BigInteger> divisor) {
        return Stream.concat(split(divisor), split(PolynomialMethods.divideExact(polynomial.clone(), divisor)));
    }

    /** The library's randomised method fails at some unlucky evaluation points, and takes others next time. */
    private static Stream<MultivariatePolynomial<BigInteger>> byLibrary(MultivariatePolynomial<BigInteger> polynomial) {
        AlgebraCost.factors(polynomial);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                var found = PolynomialMethods.Factor(polynomial.clone());
                if (found.multiply().equals(polynomial)) {
                    return found.factors.stream().filter(factor -> !factor.isConstant());
                }
            } catch (RuntimeException | AssertionError e) {
                Cancellation.check();
                Stages.recovered("An attempt at factoring failed", e);
            }
        }
        LOG.info("A polynomial of {} terms is left unfactored after {} attempts", polynomial.size(), ATTEMPTS);
        return Stream.of(polynomial);
    }
}
