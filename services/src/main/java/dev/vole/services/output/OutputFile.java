package dev.vole.services.output;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Stages;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file to be written. It appears whole or not at all.
 *
 * @param path where it goes
 */
public record OutputFile(Path path) {
    /**
     * Writes the contents of a file.
     *
     * @param <T> a stream or a writer
     */
    public interface Contents<T> {
        /** Writes them all. */
        void writeTo(T out) throws IOException;
    }

    /** {@return the file, after checking that it can be written and is none of the inputs} Missing folders are made when it is. */
    public static OutputFile checked(Path path, List<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw new InvalidInputException(path + " is the input itself; choose another name for the output");
                }
            }
            Optional<Descriptor> descriptor = Descriptor.at(path);
            if (descriptor.isPresent()) {
                descriptor.get().requireWritable();
            } else {
                checkPlace(path);
            }
        } catch (IOException e) {
            throw new InvalidInputException("cannot write " + path + ": " + reason(e));
        }
        return new OutputFile(path);
    }

    private static void checkPlace(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new InvalidInputException("cannot write " + path + ": it is a folder");
        }
        Path folder = Links.target(path).getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InvalidInputException("cannot write " + path + ": " + folder + " is not a folder");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new InvalidInputException("cannot write " + path + ": permission denied");
        }
        if (!isDevice(path)) {
            try {
                Files.delete(Files.createTempFile(folder, ".vole", ".tmp"));
            } catch (IOException e) {
                Stages.recovered("A trial file could not be made", e);
                throw new InvalidInputException("cannot write " + path + ": no file can be made in " + folder);
            }
        }
    }

    /** Writes text in UTF-8. */
    public void writeText(Contents<Writer> contents) {
        write(stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            contents.writeTo(writer);
            writer.flush();
        });
    }

    /**
     * Writes bytes. A file keeps its mode, owner and links; a stream such as {@code /dev/stdout} keeps what it holds.
     *
     * @throws InvalidInputException if they cannot all be written
     */
    public void write(Contents<OutputStream> contents) {
        Stages.run("Writing " + path, () -> writeWhole(contents));
    }

    private void writeWhole(Contents<OutputStream> contents) {
        Contents<OutputStream> buffered = stream -> {
            WatchedStream watched = new WatchedStream(stream);
            try (OutputStream out = new BufferedOutputStream(watched)) {
                contents.writeTo(out);
            }
            watched.finish();
        };
        try {
            Optional<Descriptor> descriptor = Descriptor.at(path);
            if (descriptor.isPresent()) {
                descriptor.get().write(buffered);
            } else if (isDevice(path)) {
                try (OutputStream out = Files.newOutputStream(path)) {
                    buffered.writeTo(out);
                }
            } else {
                Draft.write(Links.target(path), buffered);
            }
        } catch (IOException e) {
            throw new InvalidInputException("cannot write " + path + ": " + reason(e));
        }
    }

    /** {@return why a file operation failed, in a few words} */
    public static String reason(IOException failure) {
        return failure instanceof AccessDeniedException
                ? "permission denied"
                : failure instanceof NoSuchFileException
                        ? "no such file or folder"
                        : String.valueOf(failure.getMessage());
    }

    /** A pipe or a terminal must be written to, not replaced. */
    private static boolean isDevice(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path);
    }
}
