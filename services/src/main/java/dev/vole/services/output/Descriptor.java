package dev.vole.services.output;

import dev.vole.model.support.Stages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that this process was given open, as by a shell's redirection. Opening it again by name would start at
 * another offset, and replacing it would lose what it holds.
 *
 * @param number 1 for standard output, 2 for standard error
 */
record Descriptor(int number) {
    private static final Descriptor OUT = new Descriptor(1);
    private static final Descriptor ERR = new Descriptor(2);
    private static final Pattern NAME =
            Pattern.compile("(?:/dev|/proc/" + ProcessHandle.current().pid() + "(?:/task/\\d+)?)/fd/(\\d{1,9})");

    /** The descriptor that a path names through any links, or the standard stream that goes to the same file. */
    static Optional<Descriptor> at(Path path) throws IOException {
        for (Path name : Links.chain(path)) {
            Matcher matcher = NAME.matcher(name.toString());
            if (matcher.matches()) {
                return Optional.of(new Descriptor(Integer.parseInt(matcher.group(1))));
            }
        }
        return standardAt(path);
    }

    private static Optional<Descriptor> standardAt(Path path) {
        return Stream.of(OUT, ERR).filter(stream -> stream.writesTo(path)).findFirst();
    }

    private boolean writesTo(Path file) {
        try {
            return isWritable() && Files.isSameFile(file, path());
        } catch (IOException missing) {
            return false;
        }
    }

    /** A number that the caller did not open may be one of Java's own files, which are open only for reading. */
    private boolean isWritable() {
        try {
            return Files.getPosixFilePermissions(path(), LinkOption.NOFOLLOW_LINKS)
                    .contains(PosixFilePermission.OWNER_WRITE);
        } catch (IOException | UnsupportedOperationException closed) {
            return false;
        }
    }

    void requireWritable() throws IOException {
        if (!isWritable()) {
            throw new IOException("it is not open for writing");
        }
    }

    /** Writes where the descriptor stands, and leaves it open. */
    void write(OutputFile.Contents<OutputStream> contents) throws IOException {
        requireWritable();
        Optional<FileDescriptor> handle = handle().or(() -> standardAt(path()).flatMap(Descriptor::handle));
        if (handle.isPresent()) {
            contents.writeTo(new FileOutputStream(handle.get()));
            return;
        }
        try (OutputStream out = Files.newOutputStream(path(), StandardOpenOption.APPEND)) {
            contents.writeTo(out);
        }
    }

    /** Java names only the standard streams. The launcher opens the constructor for the others when one is named. */
    private Optional<FileDescriptor> handle() {
        if (equals(OUT) || equals(ERR)) {
            return Optional.of(equals(OUT) ? FileDescriptor.out : FileDescriptor.err);
        }
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            byNumber.setAccessible(true);
            return Optional.of(byNumber.newInstance(number));
        } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
            Stages.recovered("A descriptor could not be taken by its number", closed);
            return Optional.empty();
        }
    }

    private Path path() {
        return Path.of("/dev/fd/" + number);
    }
}
