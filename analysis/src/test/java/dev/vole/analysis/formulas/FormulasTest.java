package dev.vole.analysis.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Systems;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Parameter;
import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.Schemes;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);

    private static DynamicalSystem example(String name) throws IOException {
        return ModelReader.read(Path.of("../examples", name + ".vole")).system();
    }

    /** At seeded random parameters, a formula exists and is a sink exactly where the numerical analysis finds one. */
    @ParameterizedTest
    @CsvSource({
        "prey-refuge, euler",
        "habitat-complexity, nsfd",
        "harvest-refuge, ''",
        "food-chain, ''",
        "sir, ''",
        "brusselator, kahan",
        "ricker-predator, ''",
        "lorenz, ''"
    })
    void formulasAgreeWithTheNumericalAnalysis(String name, String scheme) throws IOException {
        DynamicalSystem system =
                scheme.isEmpty() ? example(name) : Schemes.named(scheme).discretize((Flow) example(name), 1);
        Formulas formulas = Formulas.of(system, Optional.empty(), AMPLE);
        Random random = new Random(8);
        assertThat(formulas.gaps()).isEmpty();
        for (int trial = 0; trial < 15; trial++) {
            DynamicalSystem here = system;
            for (Parameter parameter : system.parameters()) {
                here = here.withParameter(
                        parameter.name(),
                        parameter.range().isBounded()
                                ? parameter.range().at(random.nextDouble())
                                : parameter.value() * Math.exp(random.nextGaussian() / 2));
            }
            List<Equilibrium> numerical = new ArrayList<>(Equilibria.of(here).points());
            for (EquilibriumFormula formula : formulas.equilibria()) {
                Map<String, Double> values = here.valuesByName();
                double[] state = formula.state().stream()
                        .mapToDouble(value -> value.evaluate(values))
                        .toArray();
                IntStream.range(0, state.length)
                        .forEach(i -> values.put(system.variableNames().get(i), state[i]));
                Predicate<List<Inequality>> hold = conditions -> conditions.stream()
                        .allMatch(condition -> condition.formula().evaluate(values) > 0);
                if (hold.test(formula.existence())) {
                    Equilibrium match = numerical.stream()
                            .filter(point ->
                                    Doubles.largest(Doubles.plus(point.state().toArray(), -1, state))
                                            <= 1e-8 * Doubles.largest(state))
                            .findFirst()
                            .orElseThrow();
                    assertThat(hold.test(formula.linearization().orElseThrow().stability()))
                            .as("%s", values)
                            .isEqualTo(match.stability() == Stability.SINK);
                    numerical.remove(match);
                }
            }
            assertThat(numerical)
                    .as("without a formula at %s", here.valuesByName())
                    .isEmpty();
        }
    }

    @Test
    void aHarvestHasItsFoldAtTheLargestYield() {
        Threshold fold = Formulas.of(
                        Systems.of("param r = 1, K = 2, H = 0.1; x' = r*x*(1 - x/K) - H; domain x >= 0"),
                        Optional.of("H"),
                        AMPLE)
                .thresholds()
                .get(0);
        assertThat(fold.type()).isEqualTo(BifurcationType.FOLD);
        assertThat(fold.formula()).hasToString("K*r/4");
    }

    /** Shabbir et al. (2019) print this value. */
    @Test
    void aCubicEquilibriumHasItsThresholdInTermsOfItsRoot() throws IOException {
        assertThat(Formulas.of(example("holling-leslie"), Optional.of("s"), AMPLE)
                        .thresholds())
                .singleElement()
                .matches(hopf -> Math.abs(hopf.now().orElseThrow() - 0.1659505778939415) < 1e-12);
    }

    @Test
    void anExponentialLeavesTheBoundaryInClosedForm() throws IOException {
        Formulas formulas = Formulas.of(example("fear-refuge"), Optional.of("w2"), AMPLE);
        assertThat(formulas.thresholds())
                .extracting(threshold -> threshold.formula().toString())
                .contains("w3*(1 + w4)");
        assertThat(formulas.gaps()).anyMatch(gap -> gap.contains("was not solved"));
    }

    /** The library's resultant fails on these equations. */
    @Test
    void bazykinsModelHasHopfThresholdsInItsSaturation() throws IOException {
        assertThat(Formulas.of(example("bazykin"), Optional.of("alpha"), AMPLE).thresholds())
                .anyMatch(threshold -> threshold.type() == BifurcationType.HOPF);
    }

    @Test
    void theTimeLimitGivesWhatIsDone() throws IOException {
        assertThat(Formulas.of(example("food-chain"), Optional.of("b1"), Duration.ZERO)
                        .gaps())
                .anyMatch(gap -> gap.contains("time limit"));
    }

    /** At these values the positive equilibrium has just reached the origin, where the rates are 0/0. */
    @Test
    void anEquilibriumIsDerivedEvenWhereItIsDegenerate() {
        Formulas formulas = Formulas.of(
                Systems.of(
                        "param a = 2, d = 0.5; x' = x*(1 - x) - a*x*y/(x + y); y' = y*(x/(x + y) - d); domain x >= 0, y >= 0"),
                Optional.empty(),
                AMPLE);
        assertThat(formulas.equilibria())
                .anyMatch(found -> Math.abs(found.state().get(0).evaluate(Map.of("a", 1.0, "d", 0.25)) - 0.25) < 1e-12);
    }

    @Test
    void theThresholdOfAClosedEpidemicHoldsItsTotal() {
        DynamicalSystem sirs = Systems.of(
                "param b = 0.5, g = 0.2, w = 0.05, N = 2; S' = -b*S*I + w*R; I' = b*S*I - g*I; R' = g*I - w*R;"
                        + "init S = N - 0.1, I = 0.1, R = 0; domain S >= 0, I >= 0, R >= 0");

        Formulas found = Formulas.of(sirs, Optional.of("b"), Duration.ofSeconds(60));

        assertThat(found.equilibria())
                .hasSize(2)
                .allSatisfy(
                        point -> assertThat(point.linearization().orElseThrow().jacobian())
                                .hasSize(4));
        assertThat(found.thresholds())
                .filteredOn(Threshold::occurs)
                .map(threshold -> threshold.formula().toString())
                .containsExactly("g/N");
    }
}
