package dev.vole.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits one line into tokens. */
final class Lexer {
    private static final Pattern TOKEN = Pattern.compile("(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)"
            + "|(?<name>[\\p{L}_][\\p{L}\\d_]*)|[<>]=?|[-+*/^()\\[\\],=']");

    private Lexer() {}

    /** The tokens before any comment, closed by an end token. */
    static List<Token> tokens(String text, int line) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        int at = 0;
        int end = 0;
        while (at < text.length() && text.charAt(at) != '#') {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else if (matcher.region(at, text.length()).lookingAt()) {
                Token.Kind kind = matcher.group("number") != null
                        ? Token.Kind.NUMBER
                        : matcher.group("name") != null ? Token.Kind.NAME : Token.Kind.SIGN;
                tokens.add(new Token(kind, matcher.group(), line, at + 1, matcher.end() - at));
                at = matcher.end();
                end = at;
            } else {
                int character = text.codePointAt(at);
                throw new Fault(
                        line,
                        at + 1,
                        1,
                        String.format(
                                Locale.ROOT,
                                "'%s' (U+%04X) is not part of the model language; its operators are + - * / ^",
                                Character.isISOControl(character) ? "?" : Character.toString(character),
                                character));
            }
        }
        tokens.add(new Token(Token.Kind.END, "", line, end + 1, 1));
        return tokens;
    }
}
