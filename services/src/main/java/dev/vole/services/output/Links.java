package dev.vole.services.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Follows symbolic links one at a time, even to a file that does not exist yet. */
final class Links {
    /** Where Linux gives up too. */
    private static final int MAX_LINKS = 40;

    private Links() {}

    /** The path and each that it leads to, with their folders by their real names. */
    static List<Path> chain(Path path) throws IOException {
        List<Path> chain = new ArrayList<>();
        Path name = path.toAbsolutePath();
        while (chain.size() <= MAX_LINKS) {
            Path folder = name.getParent();
            name = folder != null && Files.isDirectory(folder)
                    ? folder.toRealPath().resolve(name.getFileName())
                    : name;
            chain.add(name);
            if (!Files.isSymbolicLink(name)) {
                return chain;
            }
            name = name.resolveSibling(Files.readSymbolicLink(name));
        }
        throw new IOException("too many levels of symbolic links");
    }

    static Path target(Path path) throws IOException {
        List<Path> chain = chain(path);
        return chain.get(chain.size() - 1);
    }
}
