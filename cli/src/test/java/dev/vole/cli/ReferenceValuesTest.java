package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Commands against values from 40-digit SymPy and mpmath computations, from AUTO-07p, and from the literature. */
class ReferenceValuesTest {
    /** Several cases may look at the result of one command. */
    private static final Map<String, Run> RUNS = new HashMap<>();

    @TestFactory
    List<DynamicTest> everyCaseGivesItsReferenceValues() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/reference"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                for (String line : Files.readAllLines(file)) {
                    JsonNode reference = new ObjectMapper().readTree(line);
                    tests.add(DynamicTest.dynamicTest(reference.get("name").asText(), () -> check(reference)));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(JsonNode reference) throws IOException {
        Run run = RUNS.computeIfAbsent(reference.get("args").asText(), args -> Run.of(args, "--json"));

        assertThat(run.status()).as(run.err()).isEqualTo(reference.path("exit").asInt(0));
        reference.path("stderr").forEach(word -> assertThat(run.err()).containsIgnoringCase(word.asText()));
        if (reference.has("expect")) {
            assertThat(JsonPattern.matches(reference.get("expect"), run.json()))
                    .as("%s: expected %s in %.3000s", reference.get("args"), reference.get("expect"), run.out())
                    .isTrue();
        }
    }
}
