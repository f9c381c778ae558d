package dev.vole.services.epidemics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.analysis.Execution;
import dev.vole.services.Answer;
import dev.vole.services.document.Part;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Theme;
import dev.vole.services.input.Subject;
import dev.vole.services.report.AnalyzeRequest;
import dev.vole.services.report.Budget;
import dev.vole.services.report.Report;
import dev.vole.services.typeset.Markup;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReproductionResultTest {
    /** R0 = beta/(mu + r) is 1/2, and the bifurcation is backward since mu r w = 3 exceeds (mu + r)^2 = 1. */
    private static final String TREATMENT = """
            param beta = 0.5, w = 16, mu = 0.25, r = 0.75
            S' = mu - beta*S*I - mu*S
            I' = beta*S*I - mu*I - r*I/(1 + w*I)
            init S = 0.8, I = 0.1
            domain S >= 0, I >= 0
            """;

    @Test
    void formulasGiveTheNumberItsMatricesItsBarsAndItsBifurcation() {
        Answer answer = Answer.of(TREATMENT, "formulas --infected I");

        assertThat(answer.text("/reproduction/value")).isIn("beta/(mu + r)", "beta/(r + mu)");
        assertThat(answer.number("/reproduction/current")).isCloseTo(0.5, Answer.EXACT);
        assertThat(answer.text("/reproduction/F/0/0")).isEqualTo("beta");
        assertThat(answer.text("/reproduction/bifurcation/direction")).isEqualTo("backward");
        assertThat(answer.text())
                .contains(
                        "I beta*S*I new infection it is taken from S",
                        "a small outbreak dies out",
                        "is backward when B > 0");
        assertThat(answer.column("quantity")).contains("R0", "R0: index of r");
        assertThat(answer.result().figure().panels().get(0).up().categories())
                .map(Markup::plain)
                .containsExactly("μ", "r", "β");
        Answer.assertPoints(
                answer.layers(Layer.Bars.class).stream()
                        .flatMap(bars -> Answer.points(bars).stream())
                        .toList(),
                1,
                3,
                -0.25,
                1,
                -0.75,
                2);
    }

    @Test
    void theBarsAreDrawnFromZeroToTheirIndices() {
        Rendering drawn = Rendering.of(
                Answer.of(TREATMENT, "formulas --infected I").result().figure(), 400, 300, 1, Theme.LIGHT);

        Map<Integer, Long> areas = Arrays.stream(drawn.image().getRGB(0, 0, 400, 300, null, 0, 400))
                .boxed()
                .collect(Collectors.groupingBy(argb -> argb & 0xffffff, Collectors.counting()));
        // The indices of this number add up to 0, since it has no unit of time.
        assertThat(areas.get(Ink.RED.rgb()))
                .isGreaterThan(5000)
                .isCloseTo(areas.get(Ink.BLUE.rgb()), withinPercentage(8));
    }

    @Test
    void theParameterOfTheThresholdsBringsTheNumberToOne() {
        assertThat(Answer.of(TREATMENT, "formulas --infected I --for r").number("/reproduction/bifurcation/current"))
                .isCloseTo(0.25, Answer.EXACT);
    }

    @Test
    void aReportOpensWithTheNumberAndHasItsChart() {
        Report report = new AnalyzeRequest(
                        Subject.of(Answer.origin(TREATMENT)),
                        Optional.empty(),
                        Optional.empty(),
                        Budget.USUAL,
                        List.of("I"))
                .run(Execution.serial());

        assertThat(Answer.text(report.summary()))
                .contains("the reproduction number at the disease-free state (S = 1, I = 0) is 0.5");
        assertThat(report.parts())
                .anyMatch(part ->
                        part instanceof Part.Picture picture && picture.name().equals("sensitivity"));
        assertThat(Answer.parse(report.json()).at("/reproduction/current").asDouble())
                .isCloseTo(0.5, Answer.EXACT);
    }
}
