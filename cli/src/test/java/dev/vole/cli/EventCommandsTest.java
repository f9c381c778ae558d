package dev.vole.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.services.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each command either takes a model's events into account, or refuses it and names them. */
class EventCommandsTest {
    private static final String FLOW = """
            title Stock
            param a = 1, q = 0.5
            x' = a*(1 - x)
            init x = 0.1
            domain x in [0, 2]
            """;
    private static final String PULSE = "every 1: x = q*x";
    private static final String TRIGGER = "when x > 0.8: x = q*x";

    private static final Set<String> WITHOUT_A_MODEL =
            Set.of("merge", "schemes", "run", "examples", "workbench", "completion");

    private static final String SCHEME = " --scheme euler --dt 0.1";
    private static final Map<String, String> OPTIONS = Map.ofEntries(
            entry("bifurcations", " --vary a=1:2"),
            entry("diagram", " --vary a=1:2:3 --keep 2"),
            entry("lyapunov", " --time 50"),
            entry("chart", " --vary a=1:2:2 --vary q=0.4:0.5:2"),
            entry("curves", " --vary a=1:2 --vary q=0.4:0.5"),
            entry("consistency", SCHEME),
            entry("discretize", SCHEME),
            entry("compare", " --dt 0.1"),
            entry("control hybrid", " --target x=0.4"),
            entry("control ogy", " --target x=0.4 --param q"),
            entry("control feedback", " --target x=0.4 --input x"));

    @TempDir
    Path folder;

    static Stream<Arguments> commandsAndEvents() {
        return Commands.ALL.stream()
                .map(command -> command.usage().name())
                .filter(name -> !WITHOUT_A_MODEL.contains(name))
                .flatMap(name -> Stream.of(PULSE, TRIGGER).map(event -> Arguments.of(name, event)));
    }

    private Run run(String name, String model) throws IOException {
        Path file = Files.writeString(folder.resolve("stock.vole"), model);
        String command = name + OPTIONS.getOrDefault(name, "") + " --json";
        return name.equals("analyze")
                ? Run.of(command, "--out", folder.resolve("report"), file)
                : Run.of(command, file);
    }

    @ParameterizedTest
    @MethodSource("commandsAndEvents")
    void noCommandAnswersForTheFlowBetweenTheEvents(String name, String event) throws IOException {
        Run run = run(name, FLOW + event);
        if (run.status() == 0) {
            assertThat(run.out()).isNotEqualTo(run(name, FLOW).out());
        } else {
            assertThat(run.err()).contains("this model has events");
            assertThat(run.status()).isEqualTo(2);
        }
    }

    /** The stock has grown to 1 - 0.9/e when the first pulse halves it. */
    @Test
    void aStudyKeepsItsEvents() throws IOException {
        Path study = Files.writeString(
                folder.resolve("stock.study"),
                "vole study 1\n\nresult first: simulate --time 1 --steps 1\n\nmodel\n" + FLOW + PULSE
                        + "\nend of study\n");
        Run run = Run.of("run --json --out", folder.resolve("replayed"), study);
        assertThat(run.json().at("/results/first/orbit/1/state/x").asDouble())
                .isCloseTo((1 - 0.9 / Math.E) / 2, within(1e-10));
    }
}
