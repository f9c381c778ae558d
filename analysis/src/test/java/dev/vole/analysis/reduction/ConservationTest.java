package dev.vole.analysis.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Systems;
import dev.vole.analysis.equilibria.Total;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.schemes.Schemes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConservationTest {
    static final String SIRS = "param b = 0.5, g = 0.2, w = 0.05; S' = -b*S*I + w*R; I' = b*S*I - g*I; R' = g*I - w*R;"
            + "init S = 0.99, I = 0.01, R = 0; domain S >= 0, I >= 0, R >= 0";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            S' = -S*I/(S + I) + I; I' = S*I/(S + I) - I; init S = 3, I = 1                 | [S + I = 4]
            param Y = 0.5; S' = -S*X/(1 + S)/Y + X/Y; X' = S*X/(1 + S) - X; init S = 1, X = 1 | [S + X/Y = 3]
            x' = y - x/(1 + x); y' = 1 - 1/(1 + x) - y; init x = 1, y = 1                  | [x + y = 2]
            x' = -sin(t)*x*exp(y); y' = sin(t)*x*exp(y); init x = 1, y = 0                 | [x + y = 1]
            param b = 0.1, d = 0.1; x' = b*y - x; y' = x - d*y; init x = 1, y = 2          | [x + y = 3]
            x[n+1] = x*exp(-y) + y/4; y[n+1] = x*(1 - exp(-y)) + 3*y/4; init x = 1, y = 2  | [x + y = 3]
            x' = y - x; y' = x - 1.0000000000001*y                                         | []
            x' = x*(1 - y); y' = y*(x - 1)                                                 | []
            x' = max(0, x - 1e6); y' = -y; z' = y^2 + z                                    | []
            """)
    void theLinearTotalsAreFoundExactly(String model, String totals) {
        assertThat(Total.of(Systems.of(model))).hasToString(totals);
    }

    @Test
    void theTotalsOfAnEnzymeHaveNoNegativeWeight() {
        DynamicalSystem enzyme =
                Systems.of("E' = -E*S + 3*C; S' = -E*S + C; C' = E*S - 3*C; P' = 2*C; init E = 1, S = 5, C = 0, P = 0");

        assertThat(Total.of(enzyme)).map(Total::toString).containsExactlyInAnyOrder("E + C = 1", "S + C + P = 5");
    }

    @Test
    void aTotalThatHoldsAtOneValueDoesNotHoldOverARange() {
        DynamicalSystem open = Systems.of("param m = 0; x' = y - x - m*x; y' = x - y");

        assertThat(Total.of(open)).hasSize(1);
        assertThat(Total.of(open, List.of("m"))).isEmpty();
    }

    /** Runge-Kutta methods keep every linear invariant (Shampine 1986); Mickens' rules do not. */
    @ParameterizedTest
    @CsvSource({"euler, 1", "rk4, 1", "trapezoid, 1", "kahan, 1", "nsfd, 0", "piecewise, 0"})
    void aSchemeHasTheTotalsThatItKeepsHoweverShortItsStep(String scheme, int count) {
        assertThat(Total.of(Schemes.named(scheme).discretize(Systems.flow(SIRS), 1e-9)))
                .hasSize(count);
    }

    /** Both rates are vast and nearly opposite at most states, and multiplied out they have a degree in the thousands. */
    @Test
    void anIterateThatBlowsUpHasNoTotal() {
        DiscreteMap map = (DiscreteMap)
                Systems.of(
                        "param r = 9, d = 3; x[n+1] = x + r*x*(1 - x) - 7*x*y/(1 + x); y[n+1] = y + 7*x*y/(1 + x) - d*y; init x = 20, y = 12");

        assertThat(Conservation.weights(map.withRightSides(map.variables(), map.turn(8)), List.of()))
                .isEmpty();
    }
}
