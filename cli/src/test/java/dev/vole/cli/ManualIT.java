package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.text.ModelReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the archive as a user would, and runs the commands that the manual prints. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static final Path ROOT = Path.of("..");

    /** Commands that would build again, install, or wait at a window. */
    private static final Pattern LEFT_OUT = Pattern.compile("(?m)^(mvn|unzip|(\\./)?vole workbench).*");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path archive = Path.of(System.getProperty("archive"));
        Path place = Files.createDirectory(folder.resolve("my programs"));
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path target = place.resolve(entry.toString().substring(1));
                Files.createDirectories(target.getParent());
                Files.copy(entry, target);
            }
        }
        home = place.resolve(archive.getFileName().toString().replace(".zip", ""));
        assertThat(home.resolve("bin/vole").toFile().setExecutable(true)).isTrue();
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/control.md",
                "docs/figures.md",
                "docs/planes.md",
                "docs/stability.md",
                "docs/epidemics.md",
                "docs/wider.md",
                "docs/schemes.md",
                "docs/studies.md",
                "docs/papers.md"
            })
    @Execution(ExecutionMode.CONCURRENT)
    void theCommandsOfAPageSucceed(String page, @TempDir Path work) throws Exception {
        Files.createSymbolicLink(work.resolve("vole"), home.resolve("bin/vole"));
        Files.createSymbolicLink(work.resolve("examples"), home.resolve("examples"));
        String script = LEFT_OUT.matcher(String.join("", blocks(page, "sh"))).replaceAll("");
        assertThat(script).contains("vole ");
        ProcessBuilder shell = new ProcessBuilder("sh", "-ex", "-c", script)
                .directory(work.toFile())
                .redirectErrorStream(true);
        shell.environment().merge("PATH", work.toString(), (path, first) -> first + ":" + path);
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // In runs this short the optimising compiler costs more than it saves.
        shell.environment().put("VOLE_OPTS", "-XX:TieredStopAtLevel=1");
        Process run = shell.start();
        String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(run.waitFor()).as(output).isZero();
    }

    @Test
    void theModelInTheReadmeIsOne() throws IOException {
        assertThat(ModelReader.parse(blocks("README.md", "text").get(0))
                        .system()
                        .dimension())
                .isEqualTo(2);
    }

    @Test
    void theCodeOnTheLibraryPageIsThatOfTheExample() throws IOException {
        Path source = ROOT.resolve("examples/consumer/src/main/java/org/example");
        String code = Files.readString(source.resolve("Thresholds.java"))
                + Files.readString(source.resolve("EulerInTurn.java"));
        assertThat(blocks("docs/library.md", "java"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(code).containsIgnoringWhitespaces(block));
    }

    @Test
    void everyLibraryHasItsNoticeAndCommandsAreCompleted() throws IOException {
        String notices = Files.readString(home.resolve("THIRD-PARTY.md"));
        assertThat(home.resolve("lib").toFile().list())
                .extracting(jar -> jar.replaceFirst("-\\d.*", ""))
                .filteredOn(name -> !Files.isDirectory(ROOT.resolve(name)))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(notices).contains("`" + name + "`"));
        assertThat(home.resolve("licenses/OpenJDK.txt")).content().contains("Oracle", "CLASSPATH");
        assertThat(home.resolve("completion/vole.bash")).content().contains("bifurcations", "--vary");
    }
}
