package dev.vole.services.report;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.analysis.Execution;
import dev.vole.services.Answer;
import dev.vole.services.Version;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.overview.OverviewRequest;
import dev.vole.services.task.Task;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    private static Report analyze(String model, String sweep, Optional<String> plane) {
        Origin origin = Answer.origin(model);
        DiagramRequest diagram =
                ((OverviewRequest) Task.parse("diagram " + sweep).request(origin)).diagram();
        return new AnalyzeRequest(diagram.subject(), Optional.of(diagram), plane.map(second -> (ChartRequest)
                        Task.parse("chart " + sweep + " " + second).request(origin)))
                .run(Execution.serial());
    }

    private static Figure picture(Report report, String name) {
        return report.parts().stream()
                .flatMap(part ->
                        part instanceof Part.Picture picture && picture.name().equals(name)
                                ? Stream.of(picture.figure())
                                : Stream.empty())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theStudyOfEulersLogisticMapIsBuiltAroundItsFlip() {
        Report report = analyze(Answer.LOGISTIC_FLOW, "--scheme euler --vary dt=1.5:2.3:9", Optional.empty());
        JsonNode json = Answer.parse(report.json());

        assertThat(json.at("/equilibria/1/eigenvalues/0/re").asDouble()).isCloseTo(-0.5, EXACT);
        assertThat(json.at("/exponents/0").asDouble()).isCloseTo(Math.log(0.5), LOCATED);
        assertThat(json.at("/bifurcations/0/value").asDouble()).isCloseTo(2, LOCATED);
        assertThat(json.at("/criticalStep").asDouble()).isCloseTo(2, LOCATED);
        assertThat(json.at("/persistence/persistent/verdict").asText()).isEqualTo("holds");
        assertThat(Answer.text(report.summary()))
                .contains(
                        "Fixed points at dt = 1.5",
                        "Supercritical flip bifurcation at dt = 2.",
                        "These checks fail: positivity");
        assertThat(Answer.text(report.parts()))
                .contains("varied from 1.5 to 2.3", "Jury conditions", "Below: dt = 1.9", "Above: dt = 2.0");

        List<Point2D> below = Answer.points(picture(report, "1-flip-below-series"), 0, "");
        List<Point2D> above = Answer.points(picture(report, "1-flip-above-series"), 0, "");
        assertThat(below.get(below.size() - 1).getY()).isCloseTo(1, within(0.01));
        assertThat(Math.abs(above.get(above.size() - 1).getY() - 1)).isGreaterThan(0.05);
    }

    @Test
    void aSecondRangeAddsThePlane() {
        Report report = analyze(
                "param a = 1, b = 2\nx[n+1] = a*b*x*(1 - x)\ninit x = 0.3\ndomain x in [0, 1]",
                "--vary a=1.1:1.3:3",
                Optional.of("--vary b=2:2.6:3"));

        assertPoints(Answer.points(picture(report, "chart"), 0, "flip"), a -> 3 / a, LOCATED);
        assertThat(Answer.keyAt(picture(report, "chart"), 1.3, 2.6)).isEqualTo("period 2");
        assertThat(Answer.text(report.summary()))
                .contains("The plane of a and b", "1 curve", "Over the plane of a and b");
    }

    @Test
    void theFolderHoldsEveryFileThatThePageLinks() throws IOException {
        Answer orbit = Answer.of(Answer.LOGISTIC_MAP, "simulate --steps 1");
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(2, "Prey & predator"),
                new Part.Text("x < 1 in 50%"),
                new Part.Code("vole run --out a_b"),
                new Part.Grid(orbit.result().data()),
                new Part.Picture("orbit", orbit.result().figure(), "The \"first\" step"),
                new Part.Picture("bare", orbit.result().figure(), ""),
                new Part.Data("orbit", orbit.result().data())));
        parts.addAll(Subject.of(Answer.origin(Answer.LOGISTIC_MAP)).equations());
        Report report = new Report("<b>", parts, List.of(), Json.object());

        report.write(folder, Set.of(FigureFormat.PDF), List.of(), Execution.serial());
        report.writeLatex(folder, List.of());

        String page = Files.readString(folder.resolve(Report.PAGE));
        assertThat(page)
                .contains(
                        "<h1>&lt;b&gt;</h1>",
                        "<a href=\"#section-1\">Prey &amp; predator</a>",
                        "<h2 id=\"section-1\">1. Prey &amp; predator</h2>",
                        "<b>Figure 1.</b> The &quot;first",
                        "<var>x</var> against <var>n</var>.",
                        "Vole " + Version.number(),
                        "<p><var>x</var> &lt; 1 in 50%</p>",
                        "<td>0.525</td>",
                        "alt=\"The &quot;first&quot; step\"",
                        "data:image/png;base64,");
        assertThat(Pattern.compile("(?:href|src)=\"([^\":#]+)\"")
                        .matcher(page)
                        .results()
                        .map(link -> link.group(1))
                        .distinct())
                .containsExactlyInAnyOrder("orbit.png", "orbit.pdf", "orbit.csv", "bare.png", "bare.pdf")
                .allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
        assertThat(folder.resolve("orbit.csv")).content().startsWith("t,x\n0.0,0.3\n1.0,0.52");
        assertThat(folder.resolve("report.tex"))
                .content()
                .contains(
                        "\\subsection{Prey \\& predator}",
                        "in 50\\%",
                        "-{}-out a\\_b",
                        "1 & 0.525 \\\\",
                        "{orbit.pdf}",
                        "\\begin{figure}",
                        "\\caption{The \"first\" step}\n\\label{fig:b:orbit}",
                        "\\pageref{sec:b:1}",
                        "&x_{n+1} = ");
    }

    @Test
    void aReportNeverReplacesItsInput() throws IOException {
        Path input = Files.writeString(folder.resolve("data.csv"), "mine");
        Report report = new Report(
                "", List.of(new Part.Data("data", Table.of(List.of("x"), List.of()))), List.of(), Json.object());

        assertThatThrownBy(() -> report.write(folder, Set.of(), List.of(input), Execution.serial()))
                .hasMessageContaining("is the input itself");
        assertThat(input).hasContent("mine");
    }
}
