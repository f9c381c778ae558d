package dev.vole.services.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.model.support.Work;
import dev.vole.services.Answer;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.document.Json;
import dev.vole.services.input.Subject;
import dev.vole.services.overview.OverviewRequest;
import dev.vole.services.report.SectionRunner.Coarse;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.Task;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest {
    private static final DiagramRequest SWEEP = ((OverviewRequest)
                    Task.parse("diagram --scheme euler --vary dt=1.5:2.3:40 --keep 10 --from x=0.2")
                            .request(Answer.origin(Answer.LOGISTIC_FLOW)))
            .diagram();

    private static Report analyze(double budget, Execution execution) {
        return new AnalyzeRequest(SWEEP.subject(), Optional.of(SWEEP), Optional.empty(), new Budget(budget))
                .run(execution);
    }

    private static long operations(Execution execution) {
        Work.Account account = Work.fork();
        Report report = account.run(() -> analyze(1, execution));
        assertThat(Answer.parse(report.json()).get("cut")).isEmpty();
        return account.spent();
    }

    @Test
    void theWorkOfAWholeReportDependsOnNeitherThreadsNorCaches() {
        assertThat(operations(new Execution(3, Progress.NONE))).isPositive().isEqualTo(operations(Execution.serial()));
    }

    @Test
    void aReportIsCutAlikeOnAnyThreadsAndKeepsWhatIsFinished() {
        Report serial = analyze(1e-3, Execution.serial());
        Report parallel = analyze(1e-3, new Execution(3, Progress.NONE));
        JsonNode json = Answer.parse(serial.json());

        assertThat(json.get("cut")).isNotEmpty();
        assertThat(json.at("/bifurcations/0/value").asDouble()).isCloseTo(2, Answer.LOCATED);
        assertThat(Answer.parse(parallel.json())).isEqualTo(json);
        assertThat(Answer.text(parallel.parts())).isEqualTo(Answer.text(serial.parts()));
    }

    @Test
    void withNoWorkNothingIsClaimedAndEverySectionSaysHowToGetIt() {
        Report report = analyze(1e-12, Execution.serial());
        JsonNode json = Answer.parse(report.json());

        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly("model", "kind", "scheme", "parameters", "findings", "cut", "warnings");
        assertThat(json.get("cut").findValuesAsText("section"))
                .containsExactly(
                        "equilibria",
                        "orbit",
                        "exponents",
                        "attractors",
                        "bifurcations",
                        "diagram",
                        "audit",
                        "formulas",
                        "persistence");
        assertThat(report.warnings()).singleElement().asString().contains("incomplete", "--budget 1e-11");
        for (String command : json.get("cut").findValuesAsText("command")) {
            assertThat(Answer.text(report.parts())).contains(command);
            assertThat(Answer.text(report.summary())).contains(command);
            Task task = Task.parse(command.replaceFirst("vole (\\w+) model.vole", "$1"));
            assertThat(task.request(SWEEP.subject().origin())).isNotNull();
        }
        assertThat(json.at("/cut/5/command").asText()).contains("--vary dt=1.5:2.3:40 --keep 10 --from x=0.2");
    }

    /** An eighth and then a sixty-fourth of the work are tried, each on half the budget. */
    @ParameterizedTest
    @CsvSource({"1, 1.0, ", "4, 0.125, share 0.125", "32, 0.015625, share 0.015625", "33, , "})
    void aSectionTakesTheFinestSettingThatFits(double budgets, Double share, String kept) {
        Report.Builder builder = new Report.Builder(Json.object());
        Subject subject = SWEEP.subject();
        double whole = budgets * Section.CHART.operations;

        Optional<Double> result = new SectionRunner(builder, subject, Budget.USUAL)
                .wholeOrCoarser(
                        Section.CHART,
                        List.of(),
                        () -> spending(whole, 1),
                        part -> new Coarse<>("share " + part, spending(whole, part)));

        JsonNode cuts = Answer.parse(
                        builder.build("", List.of(), StartWarnings.of(subject)).json())
                .get("cut");
        assertThat(result).isEqualTo(Optional.ofNullable(share));
        assertThat(cuts).hasSize(budgets > 1 ? 1 : 0);
        assertThat(cuts.at("/0/kept").textValue()).isEqualTo(kept);
    }

    private static double spending(double whole, double share) {
        Work.spend((long) (whole * share));
        return share;
    }
}
