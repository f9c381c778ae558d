package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the launcher under a shell's redirections, which a run in this process cannot have. */
@EnabledOnOs(OS.LINUX)
class RedirectionTest {
    private static final String TABLE = "t,x\n0.0,1.0\n1.0,2.0\n2.0,4.0\n";

    @TempDir
    Path folder;

    /** The file "log" after a script, in which "doubling" is a run of two steps. */
    private String logAfter(String script) throws Exception {
        Files.writeString(folder.resolve("m.vole"), "title Doubling\nx[n+1] = 2*x\ninit x = 1\n");
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        "vole() { sh \"$LAUNCHER\" \"$@\"; }; doubling() { vole simulate m.vole --steps 2 \"$@\"; }; "
                                + script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        shell.environment().put("LAUNCHER", new File("src/dist/bin/vole").getAbsolutePath());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment()
                .put(
                        "VOLE_PLUGINS",
                        Stream.of("jdk.module.path", "java.class.path")
                                .map(name -> System.getProperty(name, ""))
                                .collect(Collectors.joining(":")));
        shell.start().waitFor();
        return Files.readString(folder.resolve("log"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo before > log; doubling --csv /dev/stdout >> log; echo after >> log",
                "{ echo before; doubling --csv /proc/self/fd/1; echo after; } > log",
                "{ echo before; doubling --csv /dev/stderr 2>&1; echo after; } > log",
                "{ echo before; doubling --csv log; echo after; } > log",
                "ln -s /dev/fd/7 link; { echo before; doubling --csv link 7>&1; echo after; } > log; rm link"
            })
    void theDataAndThenTheSummaryJoinAStream(String script) throws Exception {
        assertThat(logAfter(script))
                .startsWith("before\n")
                .containsSubsequence(TABLE, "Doubling")
                .endsWith("\nafter\n");
    }

    @Test
    void anyDescriptorMovesOnPastWhatIsWritten() throws Exception {
        assertThat(logAfter("{ echo before >&7; doubling --csv /dev/fd/7; echo after >&7; } 7> log"))
                .startsWith("before\n")
                .endsWith(TABLE + "after\n");
    }

    @Test
    void aDescriptorOpenForReadingIsLeftAlone() throws Exception {
        assertThat(logAfter("echo kept > in; doubling --csv /dev/fd/7 7< in 2> log; echo $? >> log; cat in >> log"))
                .endsWith("not open for writing\n2\nkept\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"doubling --json", "vole --version", "doubling --csv /dev/stdout"})
    void aFullDeviceIsReported(String command) throws Exception {
        assertThat(logAfter(command + " > /dev/full 2> log; echo $? >> log"))
                .startsWith("vole: cannot write")
                .endsWith("\n2\n");
    }

    @Test
    void aClosedPipeIsNoFault() throws Exception {
        assertThat(logAfter(
                        "{ vole simulate henon --steps 20000 --csv /dev/stdout 2> log; echo $? >> log; } | head -1"))
                .isEqualTo("0\n");
    }
}
