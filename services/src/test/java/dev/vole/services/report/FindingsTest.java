package dev.vole.services.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.analysis.Execution;
import dev.vole.services.Answer;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.input.Subject;
import dev.vole.services.overview.OverviewRequest;
import dev.vole.services.task.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/** The opening of a report, for models whose behaviour is known. */
class FindingsTest {
    private static String findings(Report report) {
        List<String> paragraphs = StreamSupport.stream(
                        Answer.parse(report.json()).get("findings").spliterator(), false)
                .map(JsonNode::asText)
                .toList();
        assertThat(Answer.text(report.summary())).startsWith(report.title() + " " + String.join(" ", paragraphs));
        assertThat(Answer.text(report.parts())).startsWith("Findings " + String.join(" ", paragraphs));
        return String.join(" ", paragraphs);
    }

    private static String at(String model) {
        return findings(new AnalyzeRequest(Subject.of(Answer.origin(model)), Optional.empty(), Optional.empty())
                .run(Execution.serial()));
    }

    private static String along(String model, String sweep, double budget) {
        DiagramRequest diagram =
                ((OverviewRequest) Task.parse("diagram " + sweep).request(Answer.origin(model))).diagram();
        return findings(
                new AnalyzeRequest(diagram.subject(), Optional.of(diagram), Optional.empty(), new Budget(budget))
                        .run(Execution.serial()));
    }

    /** At r = 4 the exponent is ln 2. The first flip is at 3, and chaos begins at 3.5699. */
    @Test
    void theLogisticMapDiesOutOscillatesAndIsChaotic() {
        assertThat(along(Answer.LOGISTIC_MAP.replace("r = 2.5", "r = 4"), "--vary r=0.5:3.6:40", 1))
                .contains(
                        "is chaotic: its largest Lyapunov exponent is 0.693 per step",
                        "x dies out for r from 0.5 to 1.",
                        "supercritical flip bifurcation at r = 3.",
                        "on a stable cycle for r from 3 to 3.564")
                .containsPattern("is chaotic for r from 3\\.57\\d* to ");
    }

    /** Below the threshold 1/4 the population dies out, and above it it goes to 1. */
    @Test
    void withAnAlleeEffectSurvivalDependsOnTheStart() {
        assertThat(at("x' = x*(1 - x)*(x - 1/4)\ninit x = 0.5\ndomain x in [0, 1]"))
                .contains(
                        "75% come to rest and 25% end in extinction",
                        "x survives from some starts only", "Neither lasting oscillation nor chaos")
                .doesNotContain("It is proved");
    }

    /** From 3 to 6, logistic growth to 10 takes ln(3.5) = 1.253. */
    @Test
    void aThresholdHarvestOscillatesAndNothingIsProved() {
        assertThat(at("x' = x*(1 - x/10)\nwhen x > 6: x = x/2\ninit x = 1\ndomain x in [0, 6]"))
                .contains("oscillate with a period of 1.253", "x survives", "is unknown", "No chaos")
                .doesNotContain("proved");
    }

    @Test
    void variablesThatAreNoPopulationsNeitherSurviveNorDie() {
        assertThat(at("x' = -1 - x\ninit x = -2")).contains("come to rest").doesNotContain("surviv", "dies out");
    }

    /** Euler's map of the logistic flow flips at dt = 2, and takes x = 1 + 2/dt below 0. */
    @Test
    void aSchemeThatFailsIsNotTrusted() {
        assertThat(along(Answer.LOGISTIC_FLOW, "--scheme euler --vary dt=1.5:2.3:9", 1))
                .contains(
                        "It is proved that no population dies out from any positive start of the flow",
                        "chaotic at none of",
                        "The euler scheme cannot be trusted at dt = 1.5: it makes a population negative",
                        "first changes class at dt = 2.");
    }

    @Test
    void whatWasCutIsUnknown() {
        assertThat(along(Answer.LOGISTIC_FLOW, "--scheme euler --vary dt=1.5:2.3:9", 1e-12)
                        .split("(?<=\\.) "))
                .hasSizeGreaterThan(3)
                .allMatch(sentence -> sentence.contains("is unknown"));
    }
}
