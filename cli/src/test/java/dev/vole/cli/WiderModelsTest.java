package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.Analysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command gives a wider model its own answer, or a refusal that names the feature, as the manual's table says. */
class WiderModelsTest {
    private static final String SPACE = "spatial-brusselator.vole";

    /** What each analysis needs beside a model. */
    private static final Map<String, String> OPTIONS = Map.of(
            "simulate", "--time 1",
            "bifurcations", "--vary B=2:3",
            "diagram", "--vary B=2:3",
            "chart", "--vary B=2:3 --vary A=1:2",
            "curves", "--vary B=1:1.1 --vary A=1:2",
            "control ogy", "--param B",
            "control feedback", "--input u");

    private static final Set<String> IN_SPACE =
            Set.of("simulate", "equilibria", "bifurcations", "curves", "formulas", "consistency");

    private static final String DELAYED =
            "param A = 2, B = 2\nu' = A - (B + 1)*u + u^2*v\nv' = B*u(t - 0.1) - u^2*v\ndomain u >= 0, v >= 0";

    private static final Set<String> WITH_DELAYS = Set.of("simulate", "equilibria", "bifurcations", "formulas");

    static List<String> analyses() {
        return Analyses.ALL.stream().map(Analysis::name).toList();
    }

    private static Run run(String analysis, String model, String more) {
        return Run.of((analysis + " " + model + " " + OPTIONS.getOrDefault(analysis, "") + " " + more)
                .strip()
                .replaceAll(" +", " "));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void anAnalysisAllowsForDiffusionOrRefusesIt(String analysis) throws IOException {
        Run run = run(analysis, SPACE, "--json");

        if (IN_SPACE.contains(analysis)) {
            assertThat(run.json().at("/space/coordinates/s/to").asDouble()).isEqualTo(7.5);
        } else {
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).contains("diffusion");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bifurcations, --cycles",
        "bifurcations, --at u=2",
        "equilibria, --scheme euler --dt 0.1",
        "equilibria, --stroboscopic",
        "simulate, --stroboscopic",
        "simulate, --scheme rk4 --dt 0.1",
        "curves, --cycles",
        "curves, --chart",
        "formulas, --infected u",
        "portrait, --basins",
        "discretize, --scheme euler",
        "convert, ''"
    })
    void anOptionThatWouldLeaveDiffusionOutIsRefused(String command, String option) {
        Run run = run(command, SPACE, option);

        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains("diffusion");
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void anAnalysisAllowsForDelaysOrRefusesThem(String analysis, @TempDir Path folder) throws IOException {
        Run run = Run.of(
                (analysis + " --json " + OPTIONS.getOrDefault(analysis, "")).strip(),
                Files.writeString(folder.resolve("late.vole"), DELAYED));

        if (WITH_DELAYS.contains(analysis)) {
            assertThat(run.json().at("/delays/0/delay").asDouble()).isEqualTo(0.1);
        } else {
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).contains("has delays");
        }
    }

    @Test
    void aRandomStartGivesTheSameBytesOnAnyThreadsAndOthersWithAnotherSeed() {
        String command = "simulate spots --grid 24 --time 20 --json --threads ";

        assertThat(Run.of(command + 1).out())
                .isEqualTo(Run.of(command + 2).out())
                .isNotEqualTo(Run.of(command + "1 --seed 2").out());
    }

    @Test
    void aReportOnAModelInSpaceIsWhole(@TempDir Path folder) throws IOException {
        JsonNode report = Run.of("analyze " + SPACE + " --vary B=2:4 --dpi 50 --json --out", folder)
                .json();

        assertThat(report.get("cut")).isEmpty();
        assertThat(report.get("findings").toString())
                .contains("diffusion makes it unstable", "Turing bifurcation at B = 2.914213562");
        assertThat(report.at("/simulation/fields/u/mean").asDouble()).isCloseTo(2, within(1e-4));
        assertThat(report.at("/formulas/thresholds").toString()).contains("turing");
        assertThat(Stream.of("dispersion", "pattern", "snapshots", "branches")
                        .map(name -> folder.resolve(name + ".png")))
                .allMatch(Files::exists);
    }
}
