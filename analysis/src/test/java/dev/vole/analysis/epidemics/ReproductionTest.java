package dev.vole.analysis.epidemics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproductionTest {
    private static final String SEIR =
            "param b = 0.5, beta = 0.08, s = 0.4, g = 0.3, mu = 0.05; S' = b - beta*S*I - mu*S;"
                    + "E' = beta*S*I - (s + mu)*E; I' = s*E - (g + mu)*I; R' = g*I - mu*R";
    private static final String TREATMENT =
            "param beta = 0.5, w = 20, mu = 0.1, g = 0.2, r = 0.6; S' = mu - beta*S*I - mu*S;"
                    + "I' = beta*S*I - (mu + g)*I - r*I/(1 + w*I)";
    private static final String SICK_PREDATOR =
            "param K = 2, beta = 1, m = 0.4, d = 0.6; N' = N*(1 - N/K) - N*(S + I)/(1 + N);"
                    + "S' = N*(S + I)/(1 + N) - m*S - beta*S*I; I' = beta*S*I - d*I; domain N >= 0, S >= 0, I >= 0";

    private static Reproduction of(DynamicalSystem system, String infected) {
        return Reproduction.of(system, List.of(infected.split(",", -1)), Optional.empty());
    }

    private static Reproduction of(String model, String infected) {
        return of(Systems.of(model), infected);
    }

    /** Holds a formula against one that is typed, away from the current values too. */
    private static void assertFormula(Expr found, String expected, String model) {
        DynamicalSystem system = Systems.of(model + "; expected' = " + expected);
        Map<String, Double> values = system.valuesByName();
        Random random = new Random(2);
        for (int trial = 0; trial < 3; trial++) {
            assertThat(found.evaluate(values))
                    .as("%s", found)
                    .isCloseTo(system.rates().get(system.dimension() - 1).evaluate(values), withinPercentage(1e-9));
            values.replaceAll((name, value) -> value * random.nextDouble(0.8, 1.2));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "E,I | beta*b*s/(mu*(s + mu)*(g + mu)) | " + SEIR,
                "I | beta/(mu + g + r) | " + TREATMENT,
                "I | beta*(1 - m/(K*(1 - m)))/((1 - m)*d) | " + SICK_PREDATOR,
                // Standard incidence, with a count of the dead.
                "I | beta/(g + mu) | param L = 9, beta = 0.5, g = 0.1, mu = 0.02; let new = beta*S*I/(S + I); S' = L - new - mu*S; I' = new - (g + mu)*I; D' = g*I",
                // A closed population, whose first case counts as susceptible.
                "I | beta*N/g | param beta = 0.5, g = 0.2, N = 9; S' = -beta*S*I; I' = beta*S*I - g*I; R' = g*I; init S = N - 1, I = 1, R = 0",
                // Ross and Macdonald's model has no uninfected variable.
                "x,y | sqrt(m*a^2/(r*g)) | param a = 0.3, m = 5, r = 0.02, g = 0.1; x' = m*a*y*(1 - x) - r*x; y' = a*x*(1 - y) - g*y",
                "I,J | max(a/g, b/h) | param a = 0.5, b = 0.51, g = 0.2, h = 0.2; S' = 1 - S - a*S*I - b*S*J; I' = a*S*I - g*I; J' = b*S*J - h*J",
                "I,W | (a + b*x/(K*d))/g | param a = 0.3, b = 0.4, g = 0.2, x = 0.5, d = 0.3, K = 2; let new = a*S*I + b*S*W/(K + W); S' = 1 - S - new; I' = new - g*I; W' = x*I - d*W",
                "I | (beta + q*b)/g | param b = 0.05, q = 0.2, beta = 0.6, g = 0.1; S' = b - beta*S*I - q*b*I - b*S; I' = I*(beta*S + q*b - g)",
                "I | beta/(g + r) | param beta = 0.5, g = 0.1, r = 0.3, c = 0.05; S' = 1 - S - beta*S*I; I' = beta*S*I - g*I - r*min(I, c)",
                "x,y | (a + d + sqrt((a - d)^2 + 4*b*c))/(2*g) | param a = 0.3, b = 0.1, c = 0.2, d = 0.4, g = 0.3; x' = (1 - x)*(a*x + b*y) - g*x; y' = (1 - y)*(c*x + d*y) - g*y",
                "x,y,z | (a*b*c)^(1/3)/g | param a = 1, b = 2, c = 3, g = 0.5; x' = a*z*(1 - x) - g*x; y' = b*x*(1 - y) - g*y; z' = c*y*(1 - z) - g*z"
            })
    void theNumberIsThatOfTheTextbooks(String infected, String expected, String model) {
        NextGeneration generation = of(model, infected).generation();

        assertFormula(generation.value().orElseThrow(), expected, model);
        assertThat(generation.current())
                .isCloseTo(
                        generation
                                .value()
                                .orElseThrow()
                                .evaluate(Systems.of(model).valuesByName()),
                        withinPercentage(1e-9));
    }

    @Test
    void progressionIsATransferEvenWhereContactCausesIt() {
        Reproduction reinfection = of(
                "param b = 0.6, p = 0.4, k = 0.1, mu = 0.2; S' = mu - b*S*I - mu*S;"
                        + "E' = b*S*I - p*b*E*I - (mu + k)*E; I' = p*b*E*I + k*E - mu*I",
                "E,I");

        assertThat(reinfection.gains())
                .extracting(gain -> gain.term() + " " + gain.infection())
                .containsExactly("b*S*I true", "p*b*E*I false", "k*E false");
        Map<String, Double> values = Map.of("b", 0.6, "k", 0.1, "mu", 0.2);
        assertThat(Algebra.evaluate(reinfection.generation().infections(), values))
                .containsExactly(0, 0.6, 0, 0);
        assertThat(Algebra.evaluate(reinfection.generation().transfers(), values))
                .containsExactly(new double[] {0.3, 0, -0.1, 0.2}, within(1e-15));
    }

    @Test
    void aMapCountsSurvivalAsATransfer() {
        Reproduction map = of(
                "param L = 1, p = 0.9, beta = 0.1, s = 0.3; S[n+1] = L + p*S*exp(-beta*I);"
                        + "E[n+1] = p*S*(1 - exp(-beta*I)) + p*(1 - s)*E; I[n+1] = p*s*E + p*I/2",
                "E,I");

        assertThat(map.generation().current())
                .isCloseTo(0.9 * 10 * 0.1 * 0.27 / (1 - 0.63) / (1 - 0.45), within(1e-12));
        assertThat(map.onset().orElseThrow().direction()).isEqualTo(Onset.Direction.FORWARD);
    }

    @Test
    void indicesIncludeTheMoveOfTheDiseaseFreeState() {
        Map<String, Double> indices = indices(of(SEIR, "E,I"));

        assertThat(indices.keySet()).containsExactly("mu", "b", "beta", "g", "s");
        assertThat(indices.get("mu")).isCloseTo(-1 - 0.05 / 0.45 - 0.05 / 0.35, within(1e-12));
        assertThat(indices.get("s")).isCloseTo(0.05 / 0.45, within(1e-12));
    }

    @Test
    void aStateWithNoClosedFormStillHasANumberAndIndices() {
        // S exp(S) = r is solved by the omega constant at r = 1, where dS/dr = S/(1 + S).
        double omega = 0.5671432904097838;
        Reproduction found = of("param r = 1, beta = 3; S' = r*exp(-S) - S - beta*S*I; I' = beta*S*I - I", "I");

        assertThat(found.generation().current()).isCloseTo(3 * omega, within(1e-12));
        assertThat(indices(found).get("r")).isCloseTo(1 / (1 + omega), within(1e-10));
    }

    @Test
    void anIrreducibleCubicGivesOnlyTheNumber() {
        // The path on three nodes with 1 added to its first diagonal entry has the largest eigenvalue 2 cos(pi/7).
        Reproduction found = of(
                "param a = 1, g = 2; x' = (1 - x)*a*(x + y) - g*x; y' = (1 - y)*a*(x + z) - g*y; z' = (1 - z)*a*y - g*z",
                "x,y,z");

        assertThat(found.generation().value()).isEmpty();
        assertThat(found.generation().current()).isCloseTo(Math.cos(Math.PI / 7), within(1e-12));
        assertThat(indices(found).get("g")).isCloseTo(-1, within(1e-10));
    }

    private static Map<String, Double> indices(Reproduction reproduction) {
        Map<String, Double> indices = new LinkedHashMap<>();
        reproduction.sensitivities().forEach(index -> indices.put(index.parameter(), index.index()));
        return indices;
    }

    @Test
    void theStateThatCountsIsTheOneThatThePredatorCannotInvade() {
        Reproduction found = of(
                "param beta = 0.2, d = 0.3; S' = S*(1 - S/10) - beta*S*I - S*P; I' = beta*S*I - d*I - I*P;"
                        + "P' = P*(S - 4); domain S >= 0, I >= 0, P >= 0",
                "I");

        assertThat(found.generation().current()).isCloseTo(0.2 * 4 / (0.3 + 0.6), within(1e-12));
        assertThat(found.others()).singleElement().satisfies(other -> {
            assertThat(other.stable()).isFalse();
            assertThat(other.current()).isCloseTo(0.2 * 10 / 0.3, within(1e-12));
        });
    }

    @ParameterizedTest
    @CsvSource({"13, FORWARD", "13.5, DEGENERATE", "14, BACKWARD"})
    void limitedTreatmentTurnsTheBifurcationBackward(double w, Onset.Direction direction) {
        Onset onset =
                of(Systems.of(TREATMENT).withParameter("w", w), "I").onset().orElseThrow();

        assertThat(onset.direction()).isEqualTo(direction);
        assertThat(onset.current()).isCloseTo(0.9, within(1e-14));
        // With S = mu/(mu + beta I), the rate of I has the second derivative 2 (r w - beta^2/mu).
        assertThat(onset.a()).isCloseTo(2 * (0.6 * w - 8.1), within(1e-10));
        assertThat(onset.b()).isCloseTo(1, within(1e-12));
        assertFormula(onset.backward().orElseThrow(), "mu*r*w - (mu + g + r)^2", TREATMENT);
    }

    @Test
    void anImperfectVaccineHasTheConditionOfKribsZaletaAndVelascoHernandez() {
        String model =
                "param beta = 0.6, mu = 0.01, g = 0.1, f = 0.05, h = 0.005, s = 0.2; S' = mu - beta*S*I - (mu + f)*S + g*I + h*V;"
                        + "V' = f*S - s*beta*V*I - (mu + h)*V; I' = beta*(S + s*V)*I - (mu + g)*I";

        assertFormula(
                of(model, "I").onset().orElseThrow().backward().orElseThrow(),
                "(mu + g)*s*(1 - s)*f - (mu + h + s*f)^2",
                model);
    }

    @Test
    void massActionIsAlwaysForwardAndASingleEpidemicIsNeither() {
        String closed =
                "param beta = 0.5, g = 0.2; S' = -beta*S*I + %s*R; I' = beta*S*I - g*I; R' = g*I - %1$s*R; init S = 0.9, I = 0.1, R = 0";

        assertThat(of(SEIR, "E,I").onset().orElseThrow().backward()).contains(Expr.ONE.negate());
        // Within S + I + R = 1, R = g I/0.05 on the centre manifold, so a = -2 g (1 + g/0.05).
        assertThat(of(closed.formatted("0.05"), "I").onset().orElseThrow().a()).isCloseTo(-2, within(1e-12));
        assertThat(of(closed.formatted("0"), "I").onset()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "I | the equation of I still has s*E | " + SEIR,
                "E,J | J | " + SEIR,
                "I,I | named twice | " + SEIR,
                "I | depend on time | S' = 1 - S - S*I; I' = (2 + sin(t))*S*I - I"
            })
    void wrongVariablesAreRefused(String infected, String cause, String model) {
        assertThatThrownBy(() -> of(model, infected))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "I | V is singular: nothing leaves I | S' = 1 - S - S*I; I' = S*I",
                "I | no isolated equilibrium | S' = 1 - S*I; I' = S*I - I",
                "I | no disease-free state is stable | S' = S - S*I; I' = S*I - I",
                "I | no finite slope | S' = 1 - S - S*sqrt(I); I' = S*sqrt(I) - I",
                "I | no finite slope | S' = 1 - S - S*I; I' = S*I - I - if(I > 0, 0.1, 0)",
                "I | is a new infection | S' = 1 - S; I' = -I",
                "I,J | J takes from I | S' = 1 - S - S*I; I' = S*I - I - J; J' = -J",
                "I | more than all of I leaves | S[n+1] = 1; I[n+1] = I + S*I - 1.5*I"
            })
    void brokenConditionsAreNamed(String infected, String cause, String model) {
        assertThatThrownBy(() -> of(model, infected))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining(cause);
    }
}
