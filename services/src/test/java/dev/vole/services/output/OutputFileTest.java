package dev.vole.services.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vole.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class OutputFileTest {
    @TempDir
    Path folder;

    private Path oldFile() throws IOException {
        return Files.writeString(folder.resolve("data.csv"), "old text");
    }

    private static void write(Path file, String text) {
        OutputFile.checked(file, List.of()).writeText(out -> out.write(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rwxrw-rw-"})
    void keepsTheMode(String mode) throws IOException {
        Path file = Files.setPosixFilePermissions(oldFile(), PosixFilePermissions.fromString(mode));
        write(file, "new");
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(mode);
    }

    @Test
    void keepsTheOwner() throws IOException {
        Path file = oldFile();
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(Files.setAttribute(file, "unix:uid", 1234), "unix:gid", 4321);
        write(file, "new");
        assertThat(Files.readAttributes(file, "unix:uid,gid").values()).containsExactlyInAnyOrder(1234, 4321);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "short", "longer than the old text"})
    void keepsHardLinks(String text) throws IOException {
        Path file = oldFile();
        Path twin = Files.createLink(folder.resolve("twin.csv"), file);
        write(file, text);
        assertThat(Files.readString(twin)).isEqualTo(text);
        assertThat(Files.isSameFile(file, twin)).isTrue();
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void writesThroughASymbolicLinkToAFileYetToBeMade() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), Path.of("data.csv"));
        write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("data.csv")).hasContent("new");
    }

    @Test
    void refusesALoopOfLinks() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> write(link, "new")).hasMessageContaining("symbolic links");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void losesNothingWhenAWriteFails(boolean linked) throws IOException {
        Path file = oldFile();
        if (linked) {
            Files.createLink(folder.resolve("twin.csv"), file);
        }
        assertThatThrownBy(() -> new OutputFile(file).write(out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("no space");
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no space");
        assertThat(file).hasContent("old text");
        assertThat(folder.toFile().list()).hasSize(linked ? 2 : 1);
    }
}
