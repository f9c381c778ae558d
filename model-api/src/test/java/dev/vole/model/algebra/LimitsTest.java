package dev.vole.model.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Expr;
import dev.vole.model.text.ModelReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final Expr X = Expr.symbol("x");

    private static Expr formula(String text) {
        return ModelReader.formula(text, List.of("x", "y"));
    }

    @ParameterizedTest
    @CsvSource({
        "x*y/(x + y), 0",
        "x*y/(x + x^2), 3",
        "(1 - exp(-y*x))/x, 3",
        "y/x*(1 - exp(-x)), 3",
        "(1 - cos(x))/x^2, 0.5",
        "(1 - (1 + x/y)^(-y))/x, 1",
        "x*(1 - y/x), -3",
        "x*log(y/x), 0",
        "x*y/sqrt(x), 0",
        "x/x^0.25 + y, 3",
        "1/(1 + y/x), 0",
        "(y/x)/(1 + 2*y/x), 0.5"
    })
    void aFiniteLimitIsFound(String text, double limit) {
        assertThat(Limits.atZero(formula(text), List.of(X)).orElseThrow().evaluate(Map.of("y", 3.0)))
                .isCloseTo(limit, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y/x", "x/x^2", "log(x)", "sin(y/x)", "sqrt(x)/x"})
    void aPoleHasNone(String text) {
        assertThat(Limits.atZero(formula(text), List.of(X))).isEmpty();
    }

    @Test
    void aRemovableQuotientKeepsThreeDerivatives() {
        // (1 - exp(-x))/x = 1 - x/2 + x^2/6 - x^3/24 + ...
        Expr derivative = Limits.regular(formula("(1 - exp(-x))/x"), X);
        for (double expected : new double[] {1, -1 / 2.0, 1 / 3.0, -1 / 4.0}) {
            assertThat(derivative.evaluate(Map.of("x", 0.0))).isCloseTo(expected, within(1e-15));
            derivative = derivative.derivative(X);
        }
    }
}
