package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
    private static String shown(boolean terminal, Duration delay) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (TerminalProgress progress =
                new TerminalProgress(new PrintStream(err, true, StandardCharsets.UTF_8), terminal, delay)) {
            IntStream.rangeClosed(0, 8).forEach(done -> progress.report("Orbits", done, 8));
        }
        return err.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aLongStageOnATerminalHasABar() {
        assertThat(shown(true, Duration.ZERO)).contains("Orbits", "7/8");
    }

    @Test
    void aShortStageHasNoneAndNorHasAFile() {
        assertThat(shown(true, Duration.ofDays(1))).isEmpty();
        assertThat(shown(false, Duration.ZERO)).isEmpty();
    }
}
