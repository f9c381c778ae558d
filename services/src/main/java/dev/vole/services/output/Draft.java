package dev.vole.services.output;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The new contents of a regular file, written beside it. The finished draft takes the file's place if it can pass for
 * it in mode, owner and links, and is otherwise copied into it.
 */
final class Draft {
    private static final AtomicLong DRAFTS = new AtomicLong();

    private Draft() {}

    static void write(Path target, OutputFile.Contents<OutputStream> contents) throws IOException {
        Path folder = requireNonNull(target.getParent());
        Path draft = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
                .resolve(".vole-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            boolean exists = Files.exists(target);
            if (exists) {
                // Only a copy carries access lists too, and is private from the start if the file is.
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            }
            try (OutputStream out = Files.newOutputStream(draft)) {
                contents.writeTo(out);
            }
            if (!exists || passesFor(draft, target)) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else {
                overwrite(target, draft);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean passesFor(Path draft, Path target) throws IOException {
        String identity = "unix:mode,uid,gid,nlink,dev";
        return target.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.readAttributes(draft, identity).equals(Files.readAttributes(target, identity));
    }

    /** The file is first grown to its new length, so a full disk is met while the old contents are still whole. */
    private static void overwrite(Path target, Path draft) throws IOException {
        // An interrupted program waits for the copy before it ends.
        CompletableFuture<Boolean> copied = new CompletableFuture<>();
        Thread waiting = new Thread(copied::join);
        whileRunning(() -> Runtime.getRuntime().addShutdownHook(waiting));
        try (RandomAccessFile file = new RandomAccessFile(target.toFile(), "rw")) {
            long oldLength = file.length();
            try {
                if (Files.size(draft) > oldLength) {
                    copy(draft, file, oldLength);
                }
            } catch (IOException e) {
                file.setLength(oldLength);
                throw e;
            }
            try {
                copy(draft, file, 0);
                file.setLength(Files.size(draft));
            } catch (IOException e) {
                Path saved = Files.move(draft, Path.of(draft + ".saved"));
                throw new IOException(OutputFile.reason(e) + "; its new contents are in " + saved, e);
            }
        } finally {
            copied.complete(true);
            whileRunning(() -> Runtime.getRuntime().removeShutdownHook(waiting));
        }
    }

    private static void whileRunning(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException ending) {
            // The hooks have started, and can no longer be changed.
        }
    }

    /** By streams that an interrupt does not close, as it would a channel. */
    private static void copy(Path draft, RandomAccessFile file, long from) throws IOException {
        try (InputStream in = new FileInputStream(draft.toFile())) {
            in.skipNBytes(from);
            file.seek(from);
            in.transferTo(new FileOutputStream(file.getFD()));
        }
    }
}
