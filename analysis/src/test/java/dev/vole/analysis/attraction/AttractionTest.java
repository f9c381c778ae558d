package dev.vole.analysis.attraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Systems;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.Schemes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Planted centre manifolds, on which the first term that does not vanish decides. */
class AttractionTest {
    private static Verdict atOrigin(String model) {
        return Equilibria.of(Systems.of(model)).rests().stream()
                .filter(point -> Doubles.largest(point.state().toArray()) < 1e-4)
                .findFirst()
                .orElseThrow()
                .attracting();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = -x^2                                                   | FAILS
            x' = -x^2; domain x >= 0                                    | HOLDS
            x' = x^2; domain x >= 0                                     | FAILS
            x' = x^2; domain x <= 0                                     | HOLDS
            x' = -x^5                                                   | HOLDS
            x' = -x^1.5; domain x >= 0                                  | HOLDS
            x' = x*y - x^3/2; y' = -y + x^2                             | FAILS
            x' = x*y - 2*x^3; y' = -y + x^2                             | HOLDS
            x' = x*y - x^3 - x^5; y' = -y + x^2                         | HOLDS
            x' = -x^2 - y; y' = -y; domain x >= 0, y >= 0               | FAILS
            x' = -x^2 + y; y' = -y; domain x >= 0, y >= 0               | HOLDS
            x[n+1] = x - x^2; domain x >= 0                             | HOLDS
            x[n+1] = -x + x^2                                           | HOLDS
            x[n+1] = -x + x^2 - 2*x^3                                   | FAILS
            x' = -y - x*(x^2 + y^2); y' = x - y*(x^2 + y^2)             | HOLDS
            x' = -y + x*z; y' = x + y*z; z' = -z + x^2 + y^2            | FAILS
            x' = -y; y' = x                                             | UNKNOWN
            x' = -x^2 + x*y; y' = -y^2; domain x >= 0, y >= 0           | HOLDS
            x' = -x^2; y' = y^2; domain x >= 0, y >= 0                  | FAILS
            x' = -x - sqrt(x)*y; y' = y*(sqrt(x) - 1); domain x >= 0, y >= 0 | HOLDS
            x' = x - sqrt(x)*y; y' = y*(sqrt(x) - 1); domain x >= 0, y >= 0  | FAILS
            x' = -x - x*y/(x + y); y' = 3*x*y/(x + y) - y; domain x >= 0, y >= 0 | HOLDS
            x' = 3*x*y/(x + y) - x; y' = 3*x*y/(x + y) - 1.1*y; domain x >= 0, y >= 0 | UNKNOWN
            """)
    void theTermsOfHigherOrderDecideWithinTheDomain(String model, Verdict expected) {
        assertThat(atOrigin(model)).isEqualTo(expected);
    }

    /** At R0 = 1 the disease dies out if the bifurcation is forward, although no single class is its centre direction. */
    @Test
    void anEpidemicAtItsThresholdDiesOut() {
        Equilibria found = Equilibria.of(
                Systems.of("S' = 1 - S - 3*S*I; E' = 3*S*I - 2*E; I' = E - 1.5*I; domain S >= 0, E >= 0, I >= 0"));

        assertThat(found.points()).singleElement().satisfies(point -> {
            assertThat(point.stability()).isEqualTo(Stability.NON_HYPERBOLIC);
            assertThat(point.attracting()).isEqualTo(Verdict.HOLDS);
        });
    }

    /** On the centre manifold y' = (1/m - 1/2) y^2. */
    @ParameterizedTest
    @CsvSource({"1.99999, FAILS", "2.00001, HOLDS"})
    void aSchemeIsDecidedAsItsFlowCloseToTheThreshold(double m, Verdict expected) {
        Flow flow = Systems.flow("x' = x*(1 - x - y); y' = y*(y/(y + " + m + ") - y/(x + 1)); domain x >= 0, y >= 0");

        for (String scheme : List.of("euler", "nsfd", "trapezoid")) {
            assertThat(Equilibria.survey(Schemes.named(scheme).discretize(flow, 0.1))
                            .points())
                    .filteredOn(point -> point.state().get("x") == 1)
                    .map(Equilibrium::attracting)
                    .containsExactly(expected);
        }
    }
}
