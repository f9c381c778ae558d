package dev.vole.services.option;

import dev.vole.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words in a line, quoted as a POSIX shell quotes them. A backslash is itself but before a quote, so that LaTeX needs no doubling. */
public final class ShellWords {
    private static final Pattern PIECE = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"|\\\\(['\"])|([^\\s'\"])|(\\s+)");

    private ShellWords() {}

    /** {@return words as a line that {@link #split} and a shell read alike} */
    public static String join(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\p{L}\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /**
     * {@return the words of a line}
     *
     * @throws InvalidInputException if a quote is not closed
     */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        String text = line.strip() + " ";
        StringBuilder word = new StringBuilder();
        Matcher piece = PIECE.matcher(text);
        for (int at = 0; at < text.length() && !line.isBlank(); at = piece.end()) {
            if (!piece.region(at, text.length()).lookingAt()) {
                throw new InvalidInputException("the quote before "
                        + text.substring(at + 1).strip() + " is not closed; write \\' for an apostrophe");
            }
            if (piece.group(5) != null) {
                words.add(word.toString());
                word.setLength(0);
            }
            IntStream.rangeClosed(1, 4)
                    .mapToObj(piece::group)
                    .filter(Objects::nonNull)
                    .forEach(word::append);
        }
        return words;
    }
}
