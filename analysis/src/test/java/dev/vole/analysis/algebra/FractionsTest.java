package dev.vole.analysis.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Expressions;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Work;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionsTest {
    private static final Expr X = Expr.symbol("x");

    /** Irreducible over the rationals. Some are linear in no name, so that common divisors cannot part them. */
    private static final List<Expr> IRREDUCIBLE = Expressions.list(
            "x; a; x + 1; a*x - b; x^2 + y^2; x^2 - 2; a^2*x^2 + b^2 + 1; x^3 - y^2; 2*x + 3*y; x*exp(y) - a");

    /** The one form in which a polynomial or its negative comes back. */
    private static Expr standard(Expr polynomial) {
        return Fractions.factored(polynomial).zeros().get(0);
    }

    @Property(seed = "12", tries = 60)
    void plantedFactorsComeBackWithTheirPowers(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Expr, Integer> planted = new HashMap<>();
        Expr product = Expr.constant(-6);
        for (int k : random.ints(0, IRREDUCIBLE.size()).distinct().limit(3).toArray()) {
            int power = new int[] {-2, -1, 1, 1, 2, 3}[random.nextInt(6)];
            planted.put(standard(IRREDUCIBLE.get(k)), power);
            product = product.times(IRREDUCIBLE.get(k).pow(power));
        }

        Fractions.Product found = Fractions.factored(Fractions.reduced(product));

        assertThat(found.powers()).isEqualTo(planted);
        Map<String, Double> point = Map.of("a", 0.7, "b", 1.9, "x", 1.1, "y", 0.3);
        double value = found.number().evaluate(point);
        for (Map.Entry<Expr, Integer> power : found.powers().entrySet()) {
            value *= Math.pow(power.getKey().evaluate(point), power.getValue());
        }
        assertThat(value / product.evaluate(point)).isCloseTo(1, within(1e-12));
    }

    /** x^n - 1 has one cyclotomic factor for each divisor of n, and Sophie Germain's quartic has two. */
    @ParameterizedTest
    @CsvSource({"x^12 - 1, 6", "x^7 - 1, 2", "x^4 + 4*y^4, 2", "x^4 + 1, 1", "x^3 + y^3 + z^3 - 3*x*y*z, 2"})
    void classicalPolynomialsHaveTheirNumberOfFactors(String polynomial, int count) {
        assertThat(Fractions.factored(Expressions.of(polynomial)).zeros()).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({
        "(x^2 - y^2)/(x - y), x + y, true",
        "1/x - 1/(x + 1), 1/(x^2 + x), true",
        "0.1*x + 0.2*x, 0.3*x, true",
        "exp((x^2 - 1)/(x - 1)), exp(1 + x), true",
        "(x + pi)^2 - x^2, pi*(2*x + pi), true",
        "x/3, 0.3333333333333333*x, false",
        "(x + 1e-20)^2, x^2, false",
        "sqrt(x^2), x, false",
        "(x^2)^0.5, x, false"
    })
    void equalityIsExact(String first, String second, boolean equal) {
        assertThat(Fractions.areEqual(Expressions.of(first), Expressions.of(second)))
                .isEqualTo(equal);
    }

    @Test
    void equalPolynomialsAreTheSameExpression() {
        assertThat(Fractions.reduced(Expressions.of("(x + y)^2 - a")))
                .isEqualTo(Fractions.numerator(Expressions.of("y*(y + 2*x) - (a - x^2)")));
    }

    @Test
    void coefficientsAreThoseOfTheBinomialTheorem() {
        Expr cube = Expressions.of("(x + a)^3");

        assertThat(Fractions.coefficients(cube, X))
                .map(coefficient -> coefficient.evaluate(Map.of("a", 10.0)))
                .containsExactly(1000.0, 300.0, 30.0, 1.0);
        assertThat(Fractions.coefficients(
                        Expressions.of("(a*x*y + 2*x*y + 5*y)/b"),
                        atom -> !atom.name().equals("a")))
                .map(coefficient -> coefficient.evaluate(Map.of("a", 10.0)))
                .containsExactlyInAnyOrder(12.0, 5.0);
    }

    @Test
    void theResultantOfACubicAndItsSlopeIsTheDiscriminant() {
        Expr cubic = Expressions.of("x^3 + a*x + b");

        assertThat(Fractions.resultant(cubic, cubic.derivative(X), X))
                .isEqualTo(Fractions.reduced(Expressions.of("4*a^3 + 27*b^2")));
    }

    /** Of a monic polynomial and another, it is the product of the other's values at its roots. */
    @ParameterizedTest
    @CsvSource({
        "(x - a)*(x - b), b*x^5 + a*x + 1, (b*a^5 + a^2 + 1)*(b^6 + a*b + 1)",
        "x - a, x^3 + b, a^3 + b",
        "x^3 + b, x - a, -(a^3 + b)",
        "(x - a)*(x + a)*(x - b)*(x + b), a*x^2 + 1, (a^3 + 1)^2*(a*b^2 + 1)^2",
        "(x - a)*(x - b)*(x - 1), b*x^3 + a, (b*a^3 + a)*(b^4 + a)*(b + a)",
        "(x - a)*(x - b), (x - a)*(x + 1), 0",
        "(x - a)*(x - b), a + 1, (a + 1)^2"
    })
    void aResultantIsAProductOverRoots(String first, String second, String product) {
        assertThat(Fractions.resultant(Expressions.of(first), Expressions.of(second), X))
                .isEqualTo(Fractions.reduced(Expressions.of(product)));
    }

    @Test
    void anOperationBeyondTheBudgetIsNotBegun() {
        Expr enormous = Expressions.of("((a + b + x + y + 1)^30 + 1)^30");

        assertThat(Work.within(100_000_000, () -> Fractions.reduced(enormous))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1/((x + 1)^2 - x^2 - 2*x - 1), division by 0", "(123456789*x + 1)^3, too long"})
    void whatCannotBeExactIsRefusedAndNeverRounded(String text, String reason) {
        Expr expr = Expressions.of(text);

        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> Fractions.reduced(expr))
                .withMessageContaining(reason);
        assertThat(Fractions.reducedIfSmall(expr)).isEqualTo(expr);
    }
}
