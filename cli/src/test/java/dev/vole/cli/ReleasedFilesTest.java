package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Model;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.Schemes;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import dev.vole.services.study.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 0.1 saved or read still opens, whole: model language 1, study format 1 and shard format 1. */
class ReleasedFilesTest {
    private static final Release FIRST = new Release(Path.of("src/test/resources/released/0.1"));

    @TempDir
    Path folder;

    private static Model model(String name) {
        return Studies.model(FIRST.saved(name).toString()).model();
    }

    private static double[] ratesAtStart(DynamicalSystem system) {
        Map<String, Double> values = system.valuesByName();
        system.variableNames().forEach(name -> values.put(name, system.start().get(name)));
        return system.rates().stream()
                .mapToDouble(rate -> rate.evaluate(values))
                .toArray();
    }

    @Test
    void aModelKeepsItsNamesValuesAndMeaning() {
        Model model = model("everything.vole");
        DynamicalSystem system = model.system();
        double eaten = 8.0 / 3 * 0.8 / 3 * 0.5;

        assertThat(model.title()).isEqualTo("Every form of the language");
        assertThat(system.variableNames()).containsExactly("history", "y");
        assertThat(system.valuesByName())
                .containsOnlyKeys("noise space every when period D Gamma laplacian dW α k1 e m".split(" ", -1));
        assertThat(system.parameter("m").range()).isEqualTo(new Interval(0, 1));
        assertThat(system.parameter("m").description()).isEqualTo("share in the refuge");
        assertThat(system.domain()).containsExactly(Interval.NON_NEGATIVE, new Interval(0, 100));
        assertThat(ratesAtStart(system))
                .containsExactly(new double[] {1 - eaten - 0.5625, 0.75 * eaten - 0.125}, within(1e-15));
        DiscreteMap published = Schemes.named("published", model).discretize((Flow) system, 1);
        assertThat(Orbit.iterate(published, 1).last().toArray())
                .containsExactly(new double[] {1.5, 0.5 * Math.exp(-0.25)}, within(1e-15));
    }

    @Test
    void aSavedSchemeTakesTheSameStep() {
        DiscreteMap map = (DiscreteMap) model("discretized.vole").system();

        assertThat(Orbit.iterate(map, 1).last().toArray())
                .containsExactly(new double[] {0.8 / (1.2 + 0.1125 / 0.29), 1}, within(1e-15));
    }

    @Test
    void anExportedOdeFileHasTheSameRates() {
        double eaten = 0.099 * 21 * 12 / (1 + 0.00198 * 21);

        assertThat(ratesAtStart(model("converted.ode").system()))
                .containsExactly(new double[] {42 * 0.58 - eaten, 0.01 * eaten - 0.24}, within(1e-13));
    }

    @Test
    void aStudyLosesNoLineAndReplays() throws IOException {
        Path file = FIRST.saved("workbench.study");
        Study study = Studies.open(file.toString());
        JsonNode replayed = Run.of("run --json --out", folder, file).json();

        assertThat(StudyFile.write(study).lines())
                .containsSubsequence(Files.readAllLines(file).stream().skip(1).toList());
        assertThat(replayed.get("complete").asBoolean()).isTrue();
        assertThat(replayed.get("results").fieldNames()).toIterable().containsExactly("rest", "flip", "view-portrait");
        assertThat(replayed.at("/results/rest/equilibria/1/state/x").asDouble()).isEqualTo(60);
    }

    /** The table beside the shards is what the release merged them into. Later columns may follow its own. */
    @ParameterizedTest
    @ValueSource(strings = {"map", "flow"})
    void shardsMergeIntoTheSameCells(String chart) throws IOException {
        Path table = folder.resolve("chart.csv");
        List<String> expected = Files.readAllLines(FIRST.saved(chart + "-chart.csv"));
        try (Stream<Path> files = Files.list(FIRST.saved(""))) {
            Stream<Path> shards =
                    files.filter(file -> file.getFileName().toString().matches(chart + "-\\d\\.shard"));
            Run run = Run.of(
                    "merge --plot",
                    Stream.concat(Stream.of(folder.resolve("chart.png"), "--csv", table), shards)
                            .toArray());
            assertThat(run.status()).as(run.err()).isZero();
        }

        assertThat(Files.readAllLines(table))
                .zipSatisfy(expected, (row, released) -> assertThat(row + ",").startsWith(released + ","));
    }
}
