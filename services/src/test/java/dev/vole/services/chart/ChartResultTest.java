package dev.vole.services.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Answer;
import dev.vole.services.document.Csv;
import dev.vole.services.figure.Figure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartResultTest {
    /** The logistic map with r = ab, which the grid takes through 0.4, 0.8, ..., 4.8. */
    private static final String MODEL = "param a = 1, b = 1\nx[n+1] = a*b*x*(1 - x)\ninit x = 0.3\ndomain x in [0, 1]";

    private static final String CHART = "chart --vary a=0.8:2.4:3 --vary b=0.5:2:4 --steps 2000";

    @TempDir
    Path folder;

    @Test
    void eachCellHasTheRegimeOfItsGrowthRate() {
        Answer answer = Answer.of(MODEL, CHART);

        assertThat(answer.column("regime"))
                .containsExactly(
                        "extinction",
                        "extinction",
                        "equilibrium",
                        "extinction",
                        "equilibrium",
                        "equilibrium",
                        "equilibrium",
                        "equilibrium",
                        "chaotic",
                        "equilibrium",
                        "cycle",
                        "divergence");
        assertThat(answer.texts("/regimes", "/2"))
                .containsExactly("equilibrium", "equilibrium", "chaotic", "divergence");
        assertThat(answer.number("/periods/3/1")).isEqualTo(2);
        assertThat(answer.number("/exponents/1/2")).isCloseTo(Math.log(0.4), within(1e-3));
        assertThat(answer.number("/losses/x")).isEqualTo(3);
        assertThat(answer.text()).contains("3 by 4 points", "fixed point 6 50%", "extinction of x 3 25%");

        Figure figure = answer.result().figure();
        assertThat(Answer.keyAt(figure, 0.8, 0.5)).isEqualTo("extinction of x");
        assertThat(Answer.keyAt(figure, 1.6, 2)).isEqualTo("period 2");
        assertThat(Answer.keyAt(figure, 2.4, 1.5)).isEqualTo("chaotic");
        Figure exponents = answer.figure("exponent");
        assertThat(Answer.keyAt(exponents, 2.4, 1)).startsWith("λ < −");
        assertThat(Answer.keyAt(exponents, 2.4, 1.5)).startsWith("λ > 0");
        assertThat(Answer.keyAt(exponents, 2.4, 2)).isEqualTo("divergence");
    }

    private Path shard(String name, String task) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream out = Files.newOutputStream(file)) {
            ShardFile.write((ChartResult) Answer.of(MODEL, task).result(), out);
        }
        return file;
    }

    @Test
    void shardsInAnyOrderMergeIntoTheWholeChart() throws IOException {
        Answer whole = Answer.of(MODEL, CHART);
        Answer merged = Answer.of(
                ShardFile.merge(List.of(shard("2", CHART + " --shard 2/2"), shard("1", CHART + " --shard 1/2"))));

        assertThat(merged.json()).isEqualTo(whole.json());
        assertThat(Csv.tabbed(merged.result().data()))
                .isEqualTo(Csv.tabbed(whole.result().data()));
    }

    @Test
    void aShardSaysThatItIsOneAndHasNoPicture() {
        Answer shard = Answer.of(MODEL, CHART + " --shard 1/2");

        assertThat(shard.text("/shard")).isEqualTo("1/2");
        assertThat(shard.json().has("regimes")).isFalse();
        assertThatThrownBy(shard.result()::figure).hasMessageContaining("vole merge");
    }

    @Test
    void mergingNamesWhatIsMissingRepeatedOrForeign() throws IOException {
        Path first = shard("first", CHART + " --shard 1/3");
        Path foreign = shard("foreign", CHART + " --init x=0.4 --shard 2/3");

        assertThatThrownBy(() -> ShardFile.merge(List.of(first, first, foreign)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "both hold shard 1/3",
                        "foreign belongs to another request",
                        "start differ",
                        "missing: shard 2/3, 3/3");
    }

    @Test
    void aShardThatIsCutAnywhereIsRefused() throws IOException {
        Path file = shard("whole", CHART);
        byte[] bytes = Files.readAllBytes(file);
        for (int length = 0; length < bytes.length; length++) {
            Files.write(file, Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> ShardFile.merge(List.of(file)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("damaged");
        }
        assertThatThrownBy(() -> ShardFile.merge(List.of(folder.resolve("absent"))))
                .hasMessageContaining("no such file");
    }
}
