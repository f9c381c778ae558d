package dev.vole.services.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class ShellWordsTest {
    @Test
    void quotesGroupWordsAndABackslashIsItself() {
        assertThat(ShellWords.split(" --title \"Prey's $\\alpha$\"  '' x\\' a'b c'd \\beta"))
                .containsExactly("--title", "Prey's $\\alpha$", "", "x'", "ab cd", "\\beta");
        assertThatThrownBy(() -> ShellWords.split("--title 'open"))
                .hasMessageContaining("the quote before open is not closed");
    }

    @Property(tries = 300)
    void anyValueSurvivesALine(
            @ForAll @Chars({'a', '-', '=', ' ', '\'', '"', '\\', '$', 'α'}) @StringLength(max = 8) String value) {
        Options options = new Options(Map.of("title", List.of(value, "b")));

        assertThat(Options.parse(ShellWords.split(options.line("")))).isEqualTo(options);
    }
}
