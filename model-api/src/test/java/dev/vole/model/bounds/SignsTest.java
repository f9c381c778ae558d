package dev.vole.model.bounds;

import static dev.vole.model.expr.RandomExpressions.formula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.RandomExpressions;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignsTest {
    private static final Expr X = RandomExpressions.X;
    private static final Expr Y = RandomExpressions.Y;

    /** x is above 0, and y at least 0. */
    private static final Signs SIGNS = new Signs(Map.of(X, Interval.NON_NEGATIVE, Y, Interval.NON_NEGATIVE), Set.of(X));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x + y; true; true; true",
                "x*y; false; true; true",
                "x/(x + y); true; true; true",
                "exp(-y); true; true; true",
                "1 - exp(-x); true; true; true",
                "1 - exp(-y); false; true; true",
                "-x - y; false; false; true",
                "x - y; false; false; false",
                "(x - y)^2; false; true; true",
                "if(y > 1, x*y, y); false; true; true"
            })
    void positiveIsToldFromNonNegative(String text, boolean positive, boolean nonNegative, boolean fixed) {
        Expr expr = formula(text);

        assertThat(List.of(SIGNS.isPositive(expr), SIGNS.isNonNegative(expr), SIGNS.isFixed(expr)))
                .containsExactly(positive, nonNegative, fixed);
    }

    @Test
    void theRangeOfASubexpressionIsUsed() {
        Signs signs = new Signs(Map.of(formula("x - y"), Interval.NON_NEGATIVE), Set.of());

        assertThat(signs.isNonNegative(formula("(x - y)*exp(x)"))).isTrue();
        assertThat(signs.isNonNegative(formula("x*(x - y)"))).isFalse();
    }

    @Test
    void noProvedSignIsContradictedByAValue() {
        Random random = new Random(2);
        int proved = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Expr expr = RandomExpressions.any(random, 3);
            double value = RandomExpressions.at(expr, random.nextDouble(0.1, 3), trial % 3);
            if (Double.isFinite(value) && SIGNS.isNonNegative(expr)) {
                assertThat(value >= 0).as("%s is %s", expr, value).isTrue();
                proved++;
            }
        }
        assertThat(proved).isGreaterThan(500);
    }
}
