package dev.vole.model.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DiscreteMap;
import dev.vole.model.expr.Expr;
import dev.vole.model.text.ModelReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x*exp(3*dt) - x; 6",
                "x/(1 + dt*x) - x; -4",
                "(x + dt)*(x + 2*dt) - x*x; 6",
                "x + -(x - dt)*exp(dt); -1",
                "(x + dt*x)/(1 + 3*dt) - x; -4"
            })
    void aDifferenceQuotientTendsToItsDerivativeFarBelowRounding(String text, double slope) {
        Expr difference = ModelReader.formula(text, List.of("x"));
        Expr quotient = Differences.perStep(difference, DiscreteMap.STEP);
        Map<String, Double> longStep = Map.of("x", 2.0, "dt", 0.5);

        assertThat(quotient.evaluate(Map.of("x", 2.0, "dt", 1e-30))).isCloseTo(slope, within(1e-14));
        assertThat(quotient.evaluate(longStep)).isCloseTo(difference.evaluate(longStep) / 0.5, within(1e-13));
    }
}
