package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void aReportHasItsFindingsAndEveryFileThatItLinks() throws IOException {
        Run run = Run.of("analyze prey-refuge --scheme euler --vary dt=2.5:2.99:100 --out", folder.resolve("a study"));
        String page = Files.readString(folder.resolve("a study/report.html"));
        List<String> links = Pattern.compile("(?:href|src)=\"(?!data:|#)([^\"]+)\"")
                .matcher(page)
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(run.out()).contains("Supercritical flip bifurcation at dt = 2.609588494");
        assertThat(page.replaceAll("</?var>", ""))
                .contains("A stable cycle of period 2 exists for Δt just above this value", "1 + tr J + det J");
        assertThat(links)
                .contains("branches.png", "orbit-diagram.csv", "1-flip-below-series.png", "1-flip-above-portrait.png")
                .allSatisfy(link ->
                        assertThat(folder.resolve("a study").resolve(link)).isNotEmptyFile());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = p - x^2",
                "x[n+1] = p*x*(1 - x); domain x in [0, 1]",
                "x' = sin(t) - p*x",
                "x' = 1 + p*p*x*x",
                "x' = 0*p",
                "S' = -S*I; I' = S*I - p*I; R' = p*I; domain S >= 0, I >= 0, R >= 0",
                "x[n+1] = 3*p*x + 1; y[n+1] = log(x - 5)"
            })
    void anyModelGetsAReport(String equations) throws IOException {
        Path model =
                Files.writeString(folder.resolve("m.vole"), "title <b>&\nparam p = 1\n" + equations.replace(';', '\n'));
        // An epidemic that grows without bound uses up any budget for its exponents.
        Run run = Run.of("analyze --vary p=-0.5:3.2:20 --budget 0.2", model, "--out", folder);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("report.html")).content().contains("<h1>&lt;b&gt;&amp;</h1>", "orbit-diagram.png");
    }

    @Test
    void aReportThatIsCutIsWrittenAndItsCommandGivesWhatIsMissing() throws IOException {
        Run run = Run.of("analyze logistic-map --set r=2.5 --budget 1e-9 --json --out", folder);
        String command = run.json().at("/cut/0/command").asText();

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("the report is incomplete", "--budget 1e-8");
        assertThat(folder.resolve("report.html")).content().contains("the report is incomplete", command);
        assertThat(Run.of(command.substring("vole ".length()), "--json")
                        .json()
                        .at("/equilibria/1/state/x")
                        .asDouble())
                .isCloseTo(1 - 1 / 2.5, within(1e-12));
    }

    @Test
    void figuresAreSavedInEachFormat() throws IOException {
        Run run = Run.of(
                "portrait fear-refuge --plot",
                folder.resolve("p.png"),
                "--plot",
                folder.resolve("p.svg"),
                "--plot",
                folder.resolve("p.PDF"),
                "--json");

        assertThat(run.json().get("separatrices")).isNotEmpty();
        assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isEqualTo(1800);
        assertThat(folder.resolve("p.svg")).content().contains("<svg", "stroke-dasharray");
        assertThat(folder.resolve("p.PDF")).content(StandardCharsets.ISO_8859_1).startsWith("%PDF-");
    }

    @Test
    void aDivergingOrbitIsSavedAsFarAsItGoesAndHasNoAnswer() throws IOException {
        Run run = Run.of("simulate logistic-map --set r=5 --init x=0.5 --steps 100 --csv", folder.resolve("orbit.csv"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("diverged at step");
        assertThat(Files.readAllLines(folder.resolve("orbit.csv")))
                .startsWith("t,x", "0.0,0.5", "1.0,1.25", "2.0,-1.5625");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            equilibra henon                                   | did you mean 'equilibria'
            equilibria henom                                  | did you mean the example 'henon'
            equilibria henon --jsno                           | did you mean --json
            equilibria henon --scheme euler                   | already a map
            equilibria sir --scheme eulr --dt 1               | did you mean 'euler'
            equilibria sir --scheme euler                     | needs a step
            equilibria sir --scheme euler --dt 0              | must be positive
            equilibria sir --dt 1                             | choose one with --scheme
            equilibria sir --set beta=0,5                     | decimal points
            equilibria sir --init s=1                         | did you mean 'S'
            equilibria sir --plot e.jpg                       | .png, .svg or .pdf
            equilibria sir --csv pom.xml/e.csv                | is not a folder
            equilibria sir --threads 0                        | at least 1
            bifurcations sir --vary beta=1                    | NAME=FROM:TO
            bifurcations sir --vary beta=1:1                  | two different
            bifurcations prey-refuge --vary m=0:2             | outside its declared range
            diagram henon --vary a=1:1.4 --keep 0             | at least 1
            simulate sir --steps 5                            | a flow has no steps
            portrait sir --axes S,Q                           | no variable 'Q'
            consistency sir                                   | choose a scheme
            consistency sir --scheme nsfd --dt 0,5            | decimal point
            discretize sir --scheme log-kahan                 | does not vanish with S
            discretize sir --scheme nsfd:q=-1                 | must be positive
            compare henon                                     | already a map
            chart henon --vary a=1:2                          | --vary twice
            control hybrid sir                                | need a map
            control ogy henon --param a --poles 0.1+0.2i,0.3  | conjugate pairs
            control feedback henon --input x --poles 1,0      | unit circle
            """)
    void badInputNamesItsCause(String command, String cause) {
        Run run = Run.of(command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theModelIsNeverOverwritten() throws IOException {
        Path model = Files.writeString(folder.resolve("m.vole"), "x' = -x");

        assertThat(Run.of("simulate", model, "--csv", model).status()).isEqualTo(2);
        assertThat(model).hasContent("x' = -x");
    }

    @Test
    void everyExampleIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            assertThat(Run.of("examples --json").json().findValuesAsText("name"))
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith(".vole"))
                                    .map(name -> name.replace(".vole", ""))
                                    .toList());
        }
    }

    @Test
    void helpHasExamples() {
        assertThat(Run.of("--help").out()).contains("analyze", "Examples:", "Exit status");
        assertThat(Run.of("diagram --help").out()).contains("--transient", "vole diagram logistic-map");
        assertThat(Run.of("--version").out()).matches("vole \\d+\\.\\d+\\S*\\s");
    }

    @Test
    void theCommandOfAWitnessShowsIt() throws IOException {
        String command = Run.of("consistency habitat-complexity --scheme euler --dt 0.23 --set c=0.3 --json")
                .json()
                .at("/checks/positivity/witness/command")
                .asText();
        JsonNode orbit =
                Run.of(command.substring("vole ".length()), "--json").json().get("orbit");
        assertThat(orbit.get(orbit.size() - 1).get("state").valueStream()).anyMatch(value -> value.asDouble() < 0);
    }

    @Test
    void aDerivedSchemeFollowsAParameterThroughZero() throws IOException {
        JsonNode first = Run.of("bifurcations harvest-refuge --scheme nsfd --dt 5 --vary r1=-0.5:0.5 --json")
                .json()
                .at("/bifurcations/0");
        assertThat(first.get("type").asText()).isEqualTo("transcritical");
        assertThat(first.get("value").asDouble()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aComparisonNeverRecommendsTheSchemeOfAnotherModel() throws IOException {
        JsonNode result = Run.of(
                        "compare harvest-refuge --scheme published,nsfd --dt 0.9 --json --plot-errors",
                        folder.resolve("e.svg"))
                .json();
        assertThat(result.at("/recommendation/scheme").asText()).isEqualTo("nsfd");
        assertThat(folder.resolve("e.svg")).isNotEmptyFile();
    }

    /** Hybrid control of Euler's map is Euler's map with the step W dt, so the flip moves to 2.6095884941 / W. */
    @Test
    void aSavedControlledMapPostponesTheFlip() throws IOException {
        Path file = folder.resolve("held.vole");
        assertThat(Run.of("control hybrid prey-refuge --scheme euler --dt 2.95 --weight 0.8 --out", file)
                        .status())
                .isZero();
        assertThat(Run.of("bifurcations --vary dt=2.5:3.5 --json", file)
                        .json()
                        .at("/bifurcations/0/value")
                        .asDouble())
                .isCloseTo(2.6095884941 / 0.8, within(1e-9));
    }

    /** x' = sin t - x has one solution of period 2 pi, with the exponent -1 and so the multiplier exp(-2 pi). */
    @Test
    void theReportOfASeasonalFlowKeepsItsUnitsOfTime() throws IOException {
        Path model = Files.writeString(folder.resolve("m.vole"), "x' = sin(t) - x");

        JsonNode json = Run.of("analyze --json", model, "--out", folder).json();

        assertThat(json.get("kind").asText()).isEqualTo("flow");
        assertThat(json.at("/exponents/0").asDouble()).isCloseTo(-1, within(1e-6));
        assertThat(json.at("/attractors/0/period").asDouble()).isCloseTo(2 * Math.PI, within(1e-6));
        assertThat(json.at("/equilibria/0/eigenvalues/0/re").asDouble())
                .isCloseTo(Math.exp(-2 * Math.PI), within(1e-9));
    }
}
