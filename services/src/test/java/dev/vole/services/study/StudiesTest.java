package dev.vole.services.study;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.analysis.Execution;
import dev.vole.model.InvalidInputException;
import dev.vole.services.Answer;
import dev.vole.services.document.Part;
import dev.vole.services.input.Examples;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.report.Budget;
import dev.vole.services.report.Report;
import dev.vole.services.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
    @TempDir
    Path folder;

    private static Study study(String... tasks) {
        List<Study.Entry> entries = IntStream.range(0, tasks.length)
                .mapToObj(k -> new Study.Entry("r" + k, Task.parse(tasks[k]), ""))
                .toList();
        Study bare = Study.of(Answer.LOGISTIC_MAP);
        return new Study(bare.model(), bare.setup(), Map.of(), "", entries);
    }

    @Test
    void aSavedStudyReplaysAndAResultWithNoAnswerLeavesTheOthers() {
        String file = folder.resolve("saved.study").toString();
        Studies.save(
                study(
                        "equilibria --set r=4",
                        "control hybrid --set r=4 --target x=0",
                        "simulate --set r=5 --steps 100"),
                Path.of(file));

        Report report = Studies.replay(Studies.open(file), file, Execution.serial());

        JsonNode json = Answer.parse(report.json());
        assertThat(json.get("complete").asBoolean()).isFalse();
        assertThat(json.at("/results/r0/equilibria/1/state/x").asDouble()).isCloseTo(0.75, EXACT);
        // No weight brings the multiplier 4 inside the unit circle.
        assertThat(json.at("/results/r1").has("failure")).isTrue();
        assertThat(Answer.text(report.summary())).contains("r0 equilibria done", "diverged");
        assertThat(Answer.text(report.parts())).contains("vole equilibria " + file + " --set r=4", "No answer: ");
        assertThat(Studies.model(file).model().system().parameter("r").value()).isEqualTo(2.5);
    }

    @Test
    void aValueBeyondItsLimitsFailsOnlyItsOwnResult() {
        JsonNode json = Answer.parse(
                Studies.replay(study("equilibria --set r=4", "attractors --grid 1"), "coarse", Execution.serial())
                        .json());

        assertThat(json.at("/results/r0/equilibria/1/state/x").asDouble()).isCloseTo(0.75, EXACT);
        assertThat(json.at("/results/r1/failure").asText()).startsWith("--grid must be at least 2");
        assertThat(json.get("complete").asBoolean()).isFalse();
    }

    @Test
    void aResultBeyondItsBudgetLeavesTheOthers() {
        Study study = study("lyapunov --set r=4 --steps 2e9", "equilibria --set r=4");
        JsonNode json = Answer.parse(Studies.replay(study, "long", Optional.of(new Budget(0.001)), Execution.serial())
                .json());

        assertThat(json.at("/results/r0/failure").asText()).contains("--budget 0.01 allows more");
        assertThat(json.at("/results/r1/equilibria/1/state/x").asDouble()).isCloseTo(0.75, EXACT);
        assertThat(json.get("complete").asBoolean()).isFalse();
    }

    @Test
    void aStudyThatCannotRunIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> Studies.replay(study(), "empty", Execution.serial()))
                .hasMessageContaining("no result to compute");
        assertThatThrownBy(
                        () -> Studies.replay(study("equilibria", "equilibria --set q=1"), "wrong", Execution.serial()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("result r1: ");
    }

    @Test
    void everyBundledStudyFitsItsModelAndAMisspeltExampleIsSuggested() {
        assertThat(Examples.studies()).isNotEmpty().allSatisfy(name -> {
            Origin origin = Studies.model(name);
            assertThat(Studies.open(name).entries())
                    .isNotEmpty()
                    .allSatisfy(
                            entry -> assertThat(entry.task().request(origin)).isNotNull());
        });
        assertThatThrownBy(() -> Studies.model("lorentz")).hasMessageContaining("did you mean the example 'lorenz'");
    }

    @Test
    void aModelKeepsItsOrbitThroughXppautAndBack() throws IOException {
        Path source = Files.writeString(folder.resolve("flow.vole"), Answer.LOGISTIC_FLOW);
        Options none = Study.of("").setup();
        Path ode = Files.writeString(
                folder.resolve("flow.ode"),
                Conversion.of(Studies.model(source.toString()), none, Optional.empty())
                        .text());
        Conversion back = Conversion.of(Studies.model(ode.toString()), none, Optional.of(source));

        assertThat(Answer.of(back.text(), "simulate --time 2 --steps 1").number("/orbit/1/state/x"))
                .isCloseTo(1 / (1 + 9 * Math.exp(-2)), LOCATED);
        assertThat(Answer.parse(back.json()).get("text").asText()).isEqualTo(back.text());
        assertThatThrownBy(() -> Conversion.of(Studies.model(ode.toString()), none, Optional.of(Path.of("flow.txt"))))
                .hasMessageContaining(".vole or .ode");
    }

    @Test
    void composedFiguresOpenTheReportAndOneThatFailsLeavesTheRest() {
        Study study = StudyFile.parse("""
                vole study 2
                result a: simulate --time 1 --size 85x50mm
                result b: simulate --time 1 --set r=2
                result lost: simulate --steps 1e9
                figure both: panels a b --size 120mm --hide sinks
                figure tiny: panels a b --size 20x10mm
                figure partial: overlay a lost
                model
                """ + Answer.LOGISTIC_FLOW + "end of study", "test");
        Report report = Studies.replay(study, "test", Execution.serial());
        JsonNode json = Answer.parse(report.json());

        assertThat(report.parts().stream()
                        .filter(Part.Picture.class::isInstance)
                        .map(Part.Picture.class::cast))
                .extracting(
                        Part.Picture::name,
                        picture -> picture.sheet().page().width(),
                        picture -> picture.sheet().figures().size())
                .containsExactly(tuple("both", 120.0, 2), tuple("a", 85.0, 1), tuple("b", 6 * 25.4, 1));
        assertThat(json.at("/figures/tiny/failure").asText()).contains("no room");
        assertThat(json.at("/figures/partial/failure").asText()).contains("lost");
        assertThat(json.at("/complete").asBoolean()).isFalse();
        assertThat(report.warnings()).singleElement().asString().startsWith("figure both: there is no layer 'sinks'");
    }
}
