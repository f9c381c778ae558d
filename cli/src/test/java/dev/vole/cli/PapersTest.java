package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vole.analysis.Execution;
import dev.vole.services.study.Studies;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the page on the papers true: each value on it is what the study gives, to the digits shown. */
class PapersTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\|[^|]*\\|[^|]*\\| ([^|]*) \\| `([^`]*)` \\|$");

    @ParameterizedTest
    @MethodSource("dev.vole.services.input.Examples#studies")
    void aStudyGivesTheValuesOnThePage(String study) throws IOException {
        String section = Arrays.stream(
                        Files.readString(Path.of("../docs/papers.md")).split("\n## ", -1))
                .filter(part -> part.startsWith("`" + study + "`"))
                .findFirst()
                .orElseThrow();
        StringWriter text = new StringWriter();
        Studies.replay(Studies.open(study), study, Execution.allCores()).json().write(text);
        JsonNode json = new ObjectMapper().readTree(text.toString());
        assertThat(json.get("complete").asBoolean()).isTrue();
        assertThat(ROW.matcher(section).results()).hasSizeGreaterThan(4).allSatisfy(row -> {
            JsonNode value = json.at("/results/" + row.group(2));
            String shown = row.group(1);
            assertThat(
                            value.isNumber()
                                    ? value.decimalValue()
                                            .setScale(new BigDecimal(shown).scale(), RoundingMode.HALF_EVEN)
                                            .toPlainString()
                                    : value.asText())
                    .as(row.group(2))
                    .isEqualTo(shown);
        });
    }
}
