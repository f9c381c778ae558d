package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** What reaches the standard streams, and the exit status. */
class MainTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private interface Failure {
        void happen() throws IOException;
    }

    /** Fails at the first write only. */
    private static OutputStream failing(Failure failure) {
        return new OutputStream() {
            private boolean failed;

            @Override
            public void write(int b) throws IOException {
                if (!failed) {
                    failed = true;
                    failure.happen();
                }
            }
        };
    }

    @Test
    void noArgumentGivesTheHelp() {
        assertThat(Main.runOn(out, err)).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).startsWith("Usage: vole");
        assertThat(err.size()).isZero();
    }

    @Test
    void messagesAreInUtf8() {
        assertThat(Main.runOn(out, err, "examples", "α")).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString(StandardCharsets.UTF_8)).startsWith("vole: there is no example 'α'");
    }

    @Test
    void aFailedWriteIsAFailure() {
        OutputStream full = failing(() -> {
            throw new IOException("No space left on device");
        });

        assertThat(Main.runOn(full, err, "schemes")).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("cannot write to standard output", "space left");
    }

    @Test
    void aFaultOfItsOwnHasItsOwnStatusAndATrace() {
        OutputStream faulty = failing(() -> {
            throw new IllegalStateException("planted");
        });

        assertThat(Main.runOn(faulty, err, "schemes")).isEqualTo(70);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("internal error", "IllegalStateException: planted");
    }

    @Test
    void runningOutOfMemoryHasNoAnswerAndARemedy() {
        OutputStream exhausted = failing(() -> {
            throw new OutOfMemoryError();
        });

        assertThat(Main.runOn(exhausted, err, "schemes")).isEqualTo(Main.NO_ANSWER);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("out of memory", "VOLE_OPTS");
    }
}
