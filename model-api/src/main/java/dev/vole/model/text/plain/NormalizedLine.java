package dev.vole.model.text.plain;

import dev.vole.model.text.syntax.Token;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One line with the typography of a paper turned into plain signs, and the column from which each of those came. */
public final class NormalizedLine {
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵃᵇᶜᵈᵏᵐᵖʳˢᵗˣʸᶻᵝᵞᶿ]+");
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=\\p{L})[₀-₉₊₋ₐₑₒₓₕ-ₜᵢ-ᵥⱼ]+");

    /** In British print 0·5 is a half, so this dot is left for the lexer to refuse. */
    private static final Pattern RAISED_POINT =
            Pattern.compile("(?<=(?<![\\p{L}_^\\d])\\d{1,20})·(?=\\d)(?!10[\\^⁰¹²³⁴-⁹⁻])");

    /** A dash that may be a lowered exponent, as in 2×10−3, or mark a range, as in r = 0.1–0.5. It is refused too. */
    private static final Pattern UNCLEAR_DASH = Pattern.compile(
            "(?<=[×·⋅]\\s?10)[-−–](?=\\d)|(?<=\\*10)[−–](?=\\d)|(?<==\\s{0,3}[\\d.]{1,20})[−–](?=[\\d.]+\\s*(?:[,;#]|in\\b|$))");

    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("−–—‐‑‒", "-"),
            Map.entry("·×⋅∙∗•✕", "*"),
            Map.entry("÷∕⁄", "/"),
            Map.entry("≥⩾≧", ">="),
            Map.entry("≤⩽≦", "<="),
            Map.entry("′’‘´ʹʼ\u0307", "'"),
            Map.entry("″", "''"),
            Map.entry("∈", " in "),
            Map.entry("∞", " inf "),
            Map.entry("π", " pi "),
            Map.entry("√", " sqrt "),
            Map.entry("∆", "Δ"),
            Map.entry("\u2062\u200B", " "),
            Map.entry("\u200C\u200D\u2060\u2061\uFEFF", ""));

    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder origins = IntStream.builder();
    private final int[] columns;

    /** Reads a line up to its comment. */
    public NormalizedLine(String line) {
        int end = line.contains("#") ? line.indexOf('#') : line.length();
        Matcher above = SUPERSCRIPT.matcher(line);
        Matcher below = SUBSCRIPT.matcher(line).useTransparentBounds(true);
        Matcher point = RAISED_POINT.matcher(line).useTransparentBounds(true);
        Matcher dash = UNCLEAR_DASH.matcher(line).useTransparentBounds(true);
        for (int at = 0, next; at < end; at = next) {
            next = line.offsetByCodePoints(at, 1);
            String plain = line.substring(at, next);
            if ("-−–".contains(plain) && dash.region(at, end).lookingAt()) {
                add("−", at);
            } else if (line.charAt(at) <= '~' || point.region(at, end).lookingAt()) {
                add(plain, at);
            } else if (above.region(at, end).lookingAt()) {
                next = above.end();
                add("^(" + unstyled(above.group()) + ")", at);
            } else if (below.region(at, end).lookingAt()) {
                next = below.end();
                String index = unstyled(below.group());
                add(index.matches("\\d+") ? index + " " : "_{" + index + "}", at);
            } else {
                add(plain(plain), at);
            }
        }
        columns = origins.add(end + 1).build().toArray();
    }

    private void add(String plain, int at) {
        text.append(plain);
        plain.chars().forEach(unused -> origins.add(at + 1));
    }

    private static String unstyled(String styled) {
        return Normalizer.normalize(styled, Normalizer.Form.NFKC).replace('−', '-');
    }

    /** Italic, bold and wide forms are the letters themselves; a fraction or a stray raised letter is not. */
    private static String plain(String glyph) {
        String letter = glyph.matches("[\\p{No}\\p{Lm}ªº´″]") ? glyph : unstyled(glyph);
        String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
        if (parts.length() == 2 && parts.charAt(1) == '\u0307') {
            return parts.charAt(0) + "'";
        }
        return SIGNS.entrySet().stream()
                .filter(sign -> letter.length() == 1 && sign.getKey().contains(letter))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(letter);
    }

    public String text() {
        return text.toString();
    }

    /** The token for a stretch of the plain text. */
    public Token token(Token.Kind kind, String word, int line, int from, int to) {
        return new Token(kind, word, line, columns[from], Math.max(1, columns[to] - columns[from]));
    }
}
