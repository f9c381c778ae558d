package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardsTest {
    private static final String CHART = "chart henon --vary a=0.8:1.6:61 --vary b=0:0.4:23 --steps 1000";

    @TempDir
    Path folder;

    private Path shard(String options) {
        Path file = folder.resolve(options.replaceAll("\\W", "_"));
        assertThat(Run.of(CHART + " --shard " + options + " --out", file).status())
                .isZero();
        return file;
    }

    @Test
    void mergedShardsAreTheBytesOfOneRunAtAnyThreadCount() {
        Run whole =
                Run.of(CHART + " --threads 1 --json --csv", folder.resolve("a.csv"), "--plot", folder.resolve("a.png"));
        Run merged = Run.of(
                "merge --json --csv",
                folder.resolve("b.csv"),
                "--plot",
                folder.resolve("b.png"),
                shard("3/4 --threads 3"),
                shard("1/4"),
                shard("4/4"),
                shard("2/4"));
        assertThat(merged.out()).contains("chaotic").isEqualTo(whole.out());
        assertThat(folder.resolve("b.csv")).hasSameBinaryContentAs(folder.resolve("a.csv"));
        assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
    }

    @Test
    void missingAndForeignShardsAreNamed() {
        Path foreign = shard("2/4 --init x=0.2");
        Run run = Run.of("merge", foreign, shard("1/4"), shard("4/4"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(foreign + " belongs to another request", "missing: shard 2/4, 3/4");
    }

    @Test
    void aShardInAnotherDomainIsForeign() {
        Run run = Run.of("merge", shard("1/2"), shard("2/2 --domain x=-9:9"));
        assertThat(run.err()).contains("belongs to another request", "domain");
    }

    @Test
    void aTruncatedShardIsNamed() throws IOException {
        Path file = shard("1/1");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 3));
        assertThat(Run.of("merge", file).err()).contains(file + " is damaged");
    }

    @Test
    void basinsDoNotDependOnTheThreads() {
        String command = "attractors henon --set a=1.07 --window x=-2:2,y=-1:1 --grid 40 --json --threads ";
        assertThat(Run.of(command + 3).out())
                .contains("chaotic", "cycle")
                .isEqualTo(Run.of(command + 1).out());
    }

    @Test
    void shardsKeepWhichSpeciesIsLost() throws IOException {
        String chart = "chart prey-refuge --scheme euler --dt 1 --vary m=0.4:0.9:20 --vary K=40:60:20 --steps 5000";
        for (int index : new int[] {1, 2}) {
            Run.of(chart + " --shard " + index + "/2 --out", folder.resolve("part" + index));
        }

        JsonNode merged = Run.of("merge --json", folder.resolve("part1"), folder.resolve("part2"))
                .json();

        assertThat(merged).isEqualTo(Run.of(chart + " --json").json());
        assertThat(merged.at("/lost/19/19")).hasToString("[\"y\"]");
        assertThat(merged.at("/lost/19/0")).isEmpty();
    }
}
