package dev.vole.services.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stream that keeps its first failure for {@link #finish}, and writes nothing after it. Printers and encoders would
 * swallow that failure, or turn it into one of their own. Closing it leaves the stream under it open.
 */
public final class WatchedStream extends OutputStream {
    private final OutputStream out;
    private @Nullable IOException failure;

    /** Watches a stream that has no buffer of its own. */
    public WatchedStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /**
     * Checks that all was written. A reader that has closed its pipe, as {@code head} does, wanted no more.
     *
     * @throws IOException if a write failed for any other reason
     */
    public void finish() throws IOException {
        if (failure != null && !isClosedPipe(failure)) {
            throw failure;
        }
    }

    /** Java gives no error number, and the message is in the user's language, so it is compared with a known one. */
    private static boolean isClosedPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException known) {
            if (Objects.equals(known.getMessage(), failure.getMessage())) {
                return true;
            }
        }
        // On Windows Java's own pipes are sockets, and fail in other words.
        return String.valueOf(failure.getMessage()).contains("pipe");
    }
}
