package dev.vole.model.algebra;

import static dev.vole.model.expr.RandomExpressions.formula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.RandomExpressions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactorsTest {
    private static final Expr X = RandomExpressions.X;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x*(1 - x) - x*y/(1 + x); -2",
                "x^3 + 2*x; 2",
                "if(y > 1, x*y, -x); 3",
                "1 - exp(-x*y); 3",
                "sin(2*x); 2",
                "log(1 + x)*y; 3"
            })
    void aRatePerCapitaIsTheQuotientAndAtZeroItsLimit(String text, double limit) {
        Expr rate = formula(text);
        Expr perCapita = Factors.perCapita(rate, X).orElseThrow();

        assertThat(0.7 * RandomExpressions.at(perCapita, 0.7, 3))
                .isCloseTo(RandomExpressions.at(rate, 0.7, 3), within(1e-14));
        assertThat(RandomExpressions.at(perCapita, 0, 3)).isCloseTo(limit, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x + y", "y/x", "exp(x)", "x*y - 1"})
    void whatDoesNotVanishWithAPopulationHasNoRatePerCapita(String text) {
        assertThat(Factors.perCapita(formula(text), X)).isEmpty();
    }

    @Test
    void aRootIsNoFactorButLeavesAnAbsentPopulationAbsent() {
        Expr root = formula("sqrt(x)");
        Expr perCapita = Factors.perCapita(root, X).orElseThrow();

        assertThat(Factors.quotient(root, X)).isEmpty();
        assertThat(RandomExpressions.at(perCapita, 4, 0)).isEqualTo(0.5);
        assertThat(RandomExpressions.at(X.times(perCapita), 0, 0)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3*x^2*exp(y)*(y - 1)/(1 + x); x, y - 1",
                "x*y - x; x, y - 1",
                "1 - exp(-x*y); x, y",
                "tanh(x)*sqrt(y)*cosh(x); x, y",
                "y*x^(-2); y",
                "x + y; x + y"
            })
    void aProductVanishesWithItsFactors(String text, String factors) {
        assertThat(Factors.vanishing(formula(text), RandomExpressions.INPUTS))
                .containsExactlyInAnyOrderElementsOf(Stream.of(factors.split(","))
                        .map(RandomExpressions::formula)
                        .toList());
    }
}
