package dev.vole.analysis.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EliminationTest {
    private static Formulas formulas(String model) {
        return Formulas.of(Systems.of(model), Optional.empty(), Duration.ofMinutes(2));
    }

    private static List<double[]> states(Formulas formulas) {
        return formulas.equilibria().stream()
                .flatMap(formula -> formula.now().stream())
                .map(State::toArray)
                .sorted(Arrays::compare)
                .toList();
    }

    /** Their sum and difference give x^2 = (a + b)/2 and y^2 = (a - b)/2, a tower of two roots. */
    @Test
    void whatNeedsTwoRootsIsLeftAsAGapAndNotGuessed() {
        Formulas found = formulas("param a = 5, b = 3; x' = x^2 + y^2 - a; y' = x^2 - y^2 - b; domain x >= 0, y >= 0");

        assertThat(found.equilibria()).isEmpty();
        assertThat(found.gaps()).anyMatch(gap -> gap.contains("No formula"));
    }

    /** Two circles meet on their radical axis, here x = 3. */
    @Test
    void equationsThatAreLinearInNoVariableAreReducedByEuclidsAlgorithm() {
        Formulas found = formulas("param a = 25, b = 17; x' = x^2 + y^2 - a; y' = (x - 2)^2 + y^2 - b");

        assertThat(found.gaps()).isEmpty();
        assertThat(states(found))
                .satisfiesExactly(
                        state -> assertThat(state).containsExactly(new double[] {3, -4}, within(1e-12)),
                        state -> assertThat(state).containsExactly(new double[] {3, 4}, within(1e-12)));
    }

    /** The root of x = a exp(-x) is Lambert's W(a), which is 1 at a = e. */
    @Test
    void aTranscendentalEquilibriumIsGivenByItsEquation() {
        Formulas found = formulas("param a = " + Math.E + "; x' = a*exp(-x) - x; domain x >= 0");

        assertThat(found.equilibria()).singleElement().satisfies(formula -> {
            assertThat(formula.root()).isPresent();
            assertThat(formula.now().get(0).get(0)).isCloseTo(1, within(1e-12));
            assertThat(formula.linearization().orElseThrow().trace().evaluate(Map.of("a", Math.E, "x", 1.0)))
                    .isCloseTo(-2, within(1e-12));
        });
    }

    @Test
    void aCurveOfEquilibriaIsSaidToBeOne() {
        assertThat(formulas("param a = 2; x' = a - x*y; y' = (1 + x^2)*(a - x*y)")
                        .gaps())
                .anyMatch(gap -> gap.contains("not isolated"));
    }

    @Test
    void anUnknownParameterIsRefused() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Formulas.of(Systems.of("x' = -x"), Optional.of("r"), Duration.ZERO));
    }
}
