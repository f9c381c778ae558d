package dev.vole.model.text.syntax;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Stages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads a text file in whichever encoding an editor gave it. */
public final class TextFile {
    private TextFile() {}

    public static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(SizeLimits.BYTES + 1);
            requireSize(bytes.length, file.toString());
            String text = decode(bytes);
            if (text.indexOf(0) >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
                throw new InvalidInputException(file + " is not plain text; copy the equations into a text file");
            }
            return withoutMark(text);
        }
    }

    public static void requireSize(int size, String source) {
        if (size > SizeLimits.BYTES) {
            throw new InvalidInputException(
                    source + " is larger than the limit of " + (SizeLimits.BYTES >> 20) + " MB");
        }
    }

    public static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Free text without the characters that would steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]", " ").strip();
    }

    private static String decode(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (head.equals("fffe0000") || head.equals("0000feff")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        // With no mark, UTF-16 shows in the zero half of each of its first letters.
        if (head.matches("fffe.*|..00..00")) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (head.matches("feff.*|00..00..")) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            Stages.recovered("The file is not valid UTF-8", e);
            return new String(
                    bytes, head.startsWith("efbbbf") ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
        }
    }
}
