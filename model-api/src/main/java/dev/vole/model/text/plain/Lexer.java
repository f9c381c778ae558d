package dev.vole.model.text.plain;

import dev.vole.model.text.syntax.SizeLimits;
import dev.vole.model.text.syntax.SpaceTerms;
import dev.vole.model.text.syntax.Token;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits one line into tokens. */
public final class Lexer {
    private static final Pattern TOKEN = Pattern.compile("(?<number>" + Token.NUMBER + ")"
            + "|(?<name>[\\p{L}_&&[^\\p{Lm}ªº]][\\p{L}\\p{M}\\d_&&[^\\p{Lm}ªº]]*+(?:(?<=_)\\{[\\p{L}\\d]++})?)"
            + "|[<>]=?|\\*\\*|[-+*/^()\\[\\]{},;=']|(?<more>\\\\|\\.\\.\\.)\\s*$|(?<stop>\\.\\s*$)|(?<stray>\\S)");

    /** The token for a backslash or three dots at the end of a line. */
    public static final String CONTINUED = "\\";

    private Lexer() {}

    /** The tokens before any comment, without the full stop that may end a sentence. */
    public static List<Token> tokens(String line, int number) {
        NormalizedLine normalized = new NormalizedLine(line);
        String text = normalized.text();
        List<Token> tokens = new ArrayList<>();
        Matcher match = TOKEN.matcher(text);
        while (match.find() && match.group("stop") == null) {
            Token.Kind kind = Token.kindOf(match);
            String word =
                    match.group("more") != null ? CONTINUED : match.group().replace("**", "^");
            tokens.add(normalized.token(
                    kind,
                    kind == Token.Kind.NAME ? name(word, text, match.end()) : word,
                    number,
                    match.start(),
                    match.end()));
        }
        return tokens;
    }

    /** {@code x_{1}} is {@code x_1}, and in {@code x_{n+1}} the name is {@code x}. */
    private static String name(String word, String text, int end) {
        boolean indexed =
                word.length() > 1 && word.endsWith("_") && (text.startsWith("{", end) || text.startsWith("(", end));
        String name = indexed
                ? word.substring(0, word.length() - 1)
                : word.replace("{", "").replace("}", "");
        return name.equals("Δt") ? "dt" : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Refuses the first token that the language does not have. */
    public static void check(List<Token> tokens) {
        for (Token token : tokens) {
            if (token.text().length() > SizeLimits.NAME_LENGTH) {
                throw token.fault("this word is longer than the limit of " + SizeLimits.NAME_LENGTH + " characters");
            }
            if (token.is("−")) {
                throw token.fault(
                        "this dash can be an exponent's sign, a range or a minus; write 1e-3 for a power of ten, one value for a range, or spaces around a minus");
            }
            if (token.kind() == Token.Kind.STRAY) {
                throw token.fault(
                        token.is("·")
                                ? "a raised dot between digits can be a decimal point or a product; write 0.5 or 0*5"
                                : String.format(
                                        Locale.ROOT,
                                        "'%s' (U+%04X) is not part of the language; %s",
                                        token.text().replaceAll("\\p{C}", "?"),
                                        token.text().codePointAt(0),
                                        remedy(token)));
            }
        }
    }

    private static String remedy(Token stray) {
        if (stray.is("|")) {
            return "write abs(x) for |x|";
        }
        if (stray.isOneOf("∇∂")) {
            return SpaceTerms.ONLY_DIFFUSION;
        }
        if (stray.is(":")) {
            return "it belongs only in an event, which begins with 'every' or 'when'";
        }
        return stray.is("%") ? "a comment starts with #, and a remainder is mod(a, b)" : "its operators are + - * / ^";
    }
}
