package dev.vole.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemesTest {
    private static final Flow DECAY = flow("x' = -3*x; init x = 1");

    private static Flow flow(String lines) {
        return (Flow) ModelReader.parse(lines.replace(';', '\n')).system();
    }

    private static double step(Scheme scheme, Flow flow, double step) {
        return Orbit.iterate(scheme.discretize(flow, step), 1).last().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "euler, 1 + z",
        "heun, 1 + z + z^2/2",
        "midpoint, 1 + z + z^2/2",
        "rk4, 1 + z + z^2/2 + z^3/6 + z^4/24",
        "backward-euler, 1/(1 - z)",
        "trapezoid, (2 + z)/(2 - z)",
        "kahan, (2 + z)/(2 - z)",
        "piecewise, exp(z)",
        "log-kahan, exp(z)",
        "nsfd, 1/(1 - z)",
        "patankar, 1/(1 - z)",
        "patankar2, 1/(1 - z + z^2/2)"
    })
    void eachHasItsKnownStabilityFunction(String name, String function) {
        assertThat(step(Schemes.named(name), DECAY, 0.5))
                .isCloseTo(ModelReader.formula(function, List.of("z")).evaluate(Map.of("z", -1.5)), within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.5, 4})
    void mickensDenominatorMakesEulersStepExactForDecay(double step) {
        assertThat(step(Schemes.named("euler").withDenominator(3), DECAY, step))
                .isCloseTo(Math.exp(-3 * step), within(1e-15));
    }

    @Test
    void kahansStepIsExactForQuadraticDecay() {
        assertThat(step(Schemes.named("kahan"), flow("x' = -x^2; init x = 2"), 7))
                .isCloseTo(2.0 / 15, within(1e-15));
    }

    @Test
    void whatCannotBeDoneIsRefusedWithItsCause() {
        Scheme euler = Schemes.named("euler");

        assertThatThrownBy(() -> Schemes.named("eulre"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("did you mean 'euler'?");
        assertThatThrownBy(() -> euler.discretize(DECAY, 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("dt must be positive");
        assertThatThrownBy(() -> euler.withDenominator(0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("must be positive");
        assertThatThrownBy(() -> Schemes.named("log-kahan").discretize(flow("x' = 1 - x"), 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("does not vanish with x");
    }
}
