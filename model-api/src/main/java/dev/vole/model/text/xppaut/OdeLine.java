package dev.vole.model.text.xppaut;

import dev.vole.model.text.syntax.Diagnostics;
import dev.vole.model.text.syntax.SizeLimits;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A statement of an XPPAUT file in lower case, with its continuations joined and its arrays written out.
 *
 * @param text the statement without its comment
 * @param number the line on which it begins, from 1
 */
record OdeLine(String text, int number) {
    private static final Pattern RANGE = Pattern.compile("\\[\\s*(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})\\s*]");
    private static final Pattern INDEX =
            Pattern.compile("\\[\\s*(?:(j)\\s*(?:([-+*])\\s*(\\d{1,9}))?|(\\d{1,9}))\\s*]");

    /** XPPAUT knows a keyword by its first letters, so any word in d that is no equation ends the file. */
    private static final Pattern DONE = Pattern.compile("\\s*(d[a-z]*[\\s;]*|done\\w*\\s+[^=\\s].*)");

    private static final Pattern TOKEN = Pattern.compile("(?<number>" + Token.NUMBER + ")|(?<name>[a-z_][a-z\\d_]*+)"
            + "|[<>=!]=|\\*\\*|[-+*/^(){},;='<>&|!]|(?<stray>\\S)");

    /** The statements up to {@code done}. */
    static List<OdeLine> all(List<String> lines, Diagnostics diagnostics) {
        return expanded(joined(lines), diagnostics);
    }

    private static List<OdeLine> joined(List<String> lines) {
        List<OdeLine> statements = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int first = i;
            StringBuilder text = new StringBuilder(code(lines.get(i)));
            while (!text.isEmpty() && text.charAt(text.length() - 1) == '\\') {
                text.setLength(text.length() - 1);
                text.append(++i < lines.size() ? code(lines.get(i)) : "");
            }
            if (DONE.matcher(text).matches()) {
                break;
            }
            if (!text.toString().isBlank()) {
                statements.add(new OdeLine(text.toString(), first + 1));
            }
        }
        return statements;
    }

    private static String code(String line) {
        String text =
                line.toLowerCase(Locale.ROOT).replaceAll("[\\p{Z}\\x1A]", " ").stripTrailing();
        if (text.stripLeading().startsWith("#include ")) {
            return text;
        }
        return text.stripLeading().startsWith("\"") ? "" : text.split("#", -1)[0].stripTrailing();
    }

    /** A line with {@code [1..n]}, or the lines from {@code %[1..n]} to {@code %}, stand for one copy for each j. */
    private static List<OdeLine> expanded(List<OdeLine> lines, Diagnostics diagnostics) {
        List<OdeLine> statements = new ArrayList<>();
        long size = 0;
        for (int i = 0; i < lines.size(); i++) {
            OdeLine line = lines.get(i);
            Matcher range = RANGE.matcher(line.text);
            if (!range.find()) {
                // Any other line that begins with % is a comment.
                if (!line.startsWith("%")) {
                    statements.add(line.at(0));
                }
                continue;
            }
            List<OdeLine> block = List.of(new OdeLine(range.replaceAll("[j]"), line.number));
            if (line.startsWith("%")) {
                block = lines.subList(i + 1, lines.size()).stream()
                        .takeWhile(inner -> !inner.startsWith("%"))
                        .toList();
                i += block.size() + 1;
            }
            range.find(0);
            int from = Integer.parseInt(range.group(1));
            int to = Integer.parseInt(range.group(2));
            size += Math.max(0, to - from + 1L)
                    * block.stream().mapToLong(inner -> inner.text.length()).sum();
            if (to < from) {
                diagnostics.add(line.fault("the range of this array is empty; put its lower end first"));
            } else if (size > SizeLimits.BYTES) {
                throw diagnostics.abort(line.fault(
                        "written out, the arrays are larger than the limit of " + (SizeLimits.BYTES >> 20) + " MB"));
            }
            for (int j = from; j <= to && !block.isEmpty(); j++) {
                for (OdeLine inner : block) {
                    statements.add(inner.at(j));
                }
            }
        }
        return statements;
    }

    private OdeLine at(long j) {
        return new OdeLine(
                INDEX.matcher(text).replaceAll(index -> {
                    if (index.group(1) == null) {
                        return index.group(4);
                    }
                    long operand = index.group(3) == null ? 0 : Long.parseLong(index.group(3));
                    long value = "*".equals(index.group(2))
                            ? j * operand
                            : "-".equals(index.group(2)) ? j - operand : j + operand;
                    return value < 0 ? "(" + value + ")" : Long.toString(value);
                }),
                number);
    }

    /** Whether t stands on the right of its equals sign. */
    boolean usesTime() {
        return !startsWith("@") && tokens(text.indexOf('=') + 1).stream().anyMatch(token -> token.is("t"));
    }

    /** The same with dt_ for dt, except in an option and in the head of {@code dx/dt=}. */
    OdeLine withStepRenamed() {
        return startsWith("@")
                ? this
                : new OdeLine(
                        text.replaceAll("\\bdt\\b", "dt_").replaceFirst("^(\\s*d\\w+\\s*/\\s*dt)_", "$1"), number);
    }

    boolean startsWith(String prefix) {
        return text.stripLeading().startsWith(prefix);
    }

    /** Its tokens from a position on, without stray commas and semicolons at the end. */
    List<Token> tokens(int from) {
        List<Token> tokens = new ArrayList<>();
        Matcher match = TOKEN.matcher(text).region(from, text.length());
        while (match.find()) {
            tokens.add(new Token(
                    Token.kindOf(match),
                    match.group().replace("**", "^"),
                    number,
                    match.start() + 1,
                    match.group().length()));
        }
        while (!tokens.isEmpty() && tokens.get(tokens.size() - 1).isOneOf(",;")) {
            tokens.remove(tokens.size() - 1);
        }
        return tokens;
    }

    /** A fault of the whole statement. */
    SourceException fault(String message) {
        return new SourceException(
                number,
                text.length() - text.stripLeading().length() + 1,
                text.strip().length(),
                message);
    }
}
