package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.InvalidInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelValuesTest {
    private static final String FLOW = "\nx' = a - b*x\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "param a = 1, b = 2 in [0, 3]  # b = 2 @ param a = 1, b = 2.5 in [0, 3]  # b = 2",
                "PARAM b=8/3;a = 1/3 @ PARAM b=2.5;a = 1/3",
                "param b = max(1, 2) in [0, inf), a = 1. @ param b = 2.5 in [0, inf), a = 1.",
                "param a = 1, b = 2×10⁻³ ∈ [0, 3] @ param a = 1, b = 2.5 ∈ [0, 3]",
                "param a = 1, b = -(1 + 2) @ param a = 1, b = 2.5",
                "param b = \\frac{8}{3}, a = \\frac12 @ param b = 2.5, a = \\frac12",
                "param a = 1, b = \\sqrt{\\frac{8}{3}} % why @ param a = 1, b = 2.5 # why",
                "param $a = 1$, $b = 2 \\times 10^{-3}$ @ param $a = 1$, $b = 2.5$",
                "param a = 1,\\; b = \\left(1 + 1\\right) \\in [0, 3] @ param a = 1,\\; b = 2.5 \\in [0, 3]",
                "param a = 1, \\quad b = \\pi @ param a = 1, \\quad b = 2.5",
            })
    void onlyTheValueChanges(String before, String after) {
        assertThat(ModelValues.write(before + FLOW, Map.of("b", 2.5), Map.of())).isEqualTo(after + FLOW);
    }

    @Test
    void aFormulaThatHasTheValueStays() {
        assertThat(ModelValues.write("param a = 1/4, b = 1" + FLOW, Map.of("a", 0.25, "b", -1e-7), Map.of()))
                .isEqualTo("param a = 1/4, b = -1e-7" + FLOW);
    }

    @Test
    void aValueOfSeveralLinesKeepsItsCommentsAndLineEnds() {
        String text = "param a = 1 + # births\r\n  2,\r\n  b = 3\r\nx' = a - b*x";

        assertThat(ModelValues.write(text, Map.of("a", 4.0, "b", 5.0), Map.of("x", 6.0)))
                .isEqualTo("# births\r\nparam a = 4,\r\n  b = 5\r\nx' = a - b*x\r\ninit x = 6\r\n");
    }

    @Test
    void aStartIsReplacedOrDeclared() {
        String model = "param K = 4\nx' = K - x\ny' = -y\nz' = -z\n";

        assertThat(ModelValues.write(model + "init y = K/2, z = K # full\n", Map.of(), Map.of("x", 1.0, "y", 3.0)))
                .isEqualTo(model + "init x = 1\ninit y = 3, z = K # full\n");
    }

    @Test
    void aPapersDisplayKeepsItsForm() {
        String text = """
                param \\alpha_1 = %s
                \\begin{aligned}
                \\dot{x} &= \\alpha_1 x - xy, & x(0) &= %s, \\\\
                \\dot{y} &= xy - y.
                \\end{aligned}
                """;

        assertThat(ModelValues.write(
                        text.formatted("1", "\\tfrac{1}{2}"), Map.of("α_1", 2.0), Map.of("x", 3.0, "y", 4.0)))
                .isEqualTo(text.formatted("2", "3") + "init y = 4\n");
    }

    @Test
    void whatDoesNotFitTheModelIsRefused() {
        String text = "param a = 1 in [0, 2], b = 1" + FLOW;

        assertThatThrownBy(() -> ModelValues.write(text, Map.of("a", 3.0), Map.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("[0, 2]");
        assertThatThrownBy(() -> ModelValues.write(text, Map.of(), Map.of("q", 3.0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'q'");
    }
}
