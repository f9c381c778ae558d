package dev.vole.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The record of one release: what it exported and printed, and files that it saved. A record is never edited. */
record Release(Path folder) {
    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    /** Leaves the same listing of this build in {@code target/release}, from where the next release copies it. */
    static void draft(String name, Collection<String> lines) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/release")).resolve(name), lines);
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    Path saved(String name) {
        return folder.resolve("saved").resolve(name);
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
