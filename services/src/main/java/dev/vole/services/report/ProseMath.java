package dev.vole.services.report;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DiscreteMap;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Greek;
import dev.vole.services.document.Latex;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets the mathematics in sentences and tables as the formulas of a report are set. Results write it as it is typed,
 * which suits a terminal: {@code alpha*x^2 <= 1e-6}.
 */
final class ProseMath {
    private static final Pattern TOKEN = Pattern.compile(
            "'(?<command>vole [^']*)'"
                    + "|(?<option>(?<![\\w-])--[a-z][a-z-]*(?: (?=\\S*[=\\d])\\S*[^\\s.,;])?)"
                    + "|(?<number>\\d+(?:\\.\\d+)?)(?:e(?<power>-?\\d+))?"
                    + "|(?<word>\\p{L}[\\p{L}\\d_]*(?:\\[n(?:\\+1)?])?)(?<prime>'(?!\\p{L}))?"
                    + "|\\^(?<exponent>\\((?:[^()]|\\([^()]*\\))*\\)|\\d+(?:\\.\\d+)?|\\p{L}[\\p{L}\\d_]*)"
                    + "|[<>]=|.",
            Pattern.DOTALL);

    /** A letter with any subscript, which is mathematics in any model. */
    private static final Pattern LETTER = Pattern.compile("(\\p{L}|[a-z]+)(?:_\\w+|\\d+)?(?:\\[.*)?");

    private static final Pattern NAME = Pattern.compile("(.+?)(?:_(.+?)|(\\d+))?(?:\\[(.*)])?");

    private static final Pattern SCRIPT = Pattern.compile("([⁰¹²³⁴-⁹]+)|[₀-₉]+");

    /** What follows the names a, A and I, and never the English words. */
    private static final Pattern AFTER_A_NAME = Pattern.compile(
            "$|[^ '-]| [^\\p{L}\\d\"'(]| (?:and|or|from|to|in|at|is|are|just|rises|varies|stays|starts?|turns|has|by|"
                    + "survives?|dies?|can|persists?|depends|falls|grows|ends|never|solves|present|whose|must)\\b");

    private static final Map<String, Piece> SIGNS = Map.of(
            "<=", Piece.operator("≤", "\\leq "),
            ">=", Piece.operator("≥", "\\geq "),
            "<", Piece.operator("&lt;", "<"),
            ">", Piece.operator("&gt;", ">"),
            "=", Piece.operator("=", "="),
            "+", Piece.operator("+", "+"),
            "±", Piece.operator("±", "\\pm "),
            "|", Piece.atom("|", "|"),
            "∞", Piece.atom("∞", "\\infty "));

    private enum Kind {
        TEXT,
        ATOM,
        /** It joins what is on its two sides into one formula, across spaces. */
        OPERATOR
    }

    private record Piece(Kind kind, String html, String latex) {
        static Piece text(String text) {
            return new Piece(Kind.TEXT, Escapes.escape(text), Latex.escape(text));
        }

        static Piece atom(String html, String latex) {
            return new Piece(Kind.ATOM, html, latex);
        }

        static Piece operator(String html, String latex) {
            return new Piece(Kind.OPERATOR, html, latex);
        }

        boolean isMath() {
            return kind != Kind.TEXT;
        }
    }

    private final Set<String> names;

    /** The names are those of the model, which need not look like mathematics. */
    ProseMath(Set<String> names) {
        this.names = names;
    }

    String html(String text) {
        return pieces(text).stream()
                .map(Piece::html)
                .collect(Collectors.joining())
                .replace(" = ", "&nbsp;=&nbsp;");
    }

    String latex(String text) {
        List<Piece> pieces = pieces(text);
        StringBuilder all = new StringBuilder();
        StringBuilder formula = new StringBuilder();
        for (int k = 0; k < pieces.size(); k++) {
            if (pieces.get(k).isMath() || (!formula.isEmpty() && joins(pieces, k))) {
                formula.append(pieces.get(k).latex());
            } else {
                all.append(closed(formula)).append(pieces.get(k).latex());
                formula.setLength(0);
            }
        }
        return all.append(closed(formula)).toString();
    }

    private static boolean joins(List<Piece> pieces, int space) {
        return pieces.get(space).html().equals(" ")
                && space + 1 < pieces.size()
                && pieces.get(space + 1).isMath()
                && (pieces.get(space - 1).kind() == Kind.OPERATOR
                        || pieces.get(space + 1).kind() == Kind.OPERATOR);
    }

    private static String closed(CharSequence formula) {
        String text = formula.toString();
        return text.matches("[\\d.()/]*")
                ? text
                : "$" + text.replaceAll(" +", " ").strip() + "$";
    }

    /** Unicode's minus and small digits, as they are typed without it. */
    private static String typed(String text) {
        return SCRIPT.matcher(text)
                .replaceAll(script -> (script.group(1) != null ? "^" : "")
                        + Normalizer.normalize(script.group(), Normalizer.Form.NFKC))
                .replace('−', '-');
    }

    private List<Piece> pieces(String given) {
        String text = typed(given);
        List<Piece> pieces = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            pieces.add(piece(token, text.substring(0, token.start()), text.substring(token.end())));
        }
        return pieces;
    }

    private Piece piece(Matcher token, String before, String after) {
        String code = token.group("command") != null ? token.group("command") : token.group("option");
        if (code != null) {
            return new Piece(
                    Kind.TEXT, "<code>" + Escapes.escape(code) + "</code>", "\\texttt{" + Escapes.typed(code) + "}");
        }
        if (token.group("number") != null) {
            return number(token.group("number"), token.group("power"));
        }
        if (token.group("word") != null) {
            return word(token.group("word"), token.group("prime") != null, before, after);
        }
        if (token.group("exponent") != null) {
            return raised(token.group("exponent").replaceFirst("^\\((.*)\\)$", "$1"));
        }
        return sign(token.group(), before, after);
    }

    private static Piece number(String digits, @Nullable String power) {
        if (power == null) {
            return Piece.atom(digits, digits);
        }
        boolean one = digits.equals("1");
        return Piece.atom(
                (one ? "" : digits + "&thinsp;×&thinsp;") + "10<sup>" + power.replace('-', '−') + "</sup>",
                (one ? "" : digits + " \\times ") + "10^{" + power + "}");
    }

    /** The empty base keeps LaTeX from finding two exponents on one. */
    private Piece raised(String exponent) {
        return Piece.atom(
                "<sup>" + html(exponent) + "</sup>",
                "{}^{" + pieces(exponent).stream().map(Piece::latex).collect(Collectors.joining()) + "}");
    }

    private Piece word(String word, boolean primed, String before, String after) {
        if (!primed
                && (after.startsWith("(")
                        ? word.matches("exp|log|sqrt|sin|cos|tan|tanh|abs|min|max")
                        : word.matches("tr|det") && after.startsWith(" J"))) {
            String shown = word.equals("log") ? "ln" : word;
            return word.equals("sqrt")
                    ? Piece.atom("√", "\\surd ")
                    : Piece.operator(shown, "\\operatorname{" + shown + "}");
        }
        if (word.equals("inf") && !primed) {
            return requireNonNull(SIGNS.get("∞"));
        }
        if (!isName(word, before, primed ? "" : after)) {
            return Piece.text(word + (primed ? "'" : ""));
        }
        String latex = Expr.symbol(word).toLatex() + " ";
        if (!primed) {
            return Piece.atom(name(word), latex);
        }
        // The stability conditions of one variable call its equation f or F, and differentiate by the state.
        return word.equalsIgnoreCase("f") && !names.contains(word)
                ? Piece.atom(name(word) + "′", word + "'")
                : Piece.atom("<var>d</var>" + name(word) + "/<var>dt</var>", "d" + latex + "/dt");
    }

    private boolean isName(String word, String before, String after) {
        boolean panel = word.matches("[a-z]") && before.matches("(?s)(.* )?\\(") && after.startsWith(")");
        if (panel || before.matches("(?s).*\\p{L}['.]") || after.matches("(?s)\\.\\p{L}.*")) {
            return false;
        }
        if (word.matches("[aAI]")) {
            return names.contains(word) && AFTER_A_NAME.matcher(after).lookingAt();
        }
        Matcher letter = LETTER.matcher(word);
        return names.contains(word)
                || word.equals(DiscreteMap.STEP.name())
                || (letter.matches()
                        && (letter.group(1).length() == 1
                                || Greek.letter(letter.group(1)).isPresent()));
    }

    private static String name(String word) {
        Matcher parts = NAME.matcher(word);
        if (!parts.matches()) {
            return letters(word);
        }
        String subscript = Stream.of(parts.group(2), parts.group(3), parts.group(4))
                .filter(Objects::nonNull)
                .map(ProseMath::letters)
                .collect(Collectors.joining(","));
        return letters(parts.group(1)) + (subscript.isEmpty() ? "" : "<sub>" + subscript + "</sub>");
    }

    private static String letters(String word) {
        if (word.matches("[\\d_]+")) {
            return word;
        }
        return word.equals(DiscreteMap.STEP.name())
                ? "Δ<var>t</var>"
                : "<var>" + Greek.letter(word).map(String::valueOf).orElse(word) + "</var>";
    }

    private static Piece sign(String sign, String before, String after) {
        boolean attached = before.matches("(?s).*[\\p{L}\\d)]");
        return switch (sign) {
            case "-" -> attached ? Piece.text(sign) : Piece.operator("−", "-");
            case "*" ->
                !attached
                        ? Piece.text(sign)
                        : after.matches("(?s)\\d.*")
                                ? Piece.atom("·", "\\cdot ")
                                : after.matches("(?s)[\\p{L}(].*")
                                        ? Piece.atom("&thinsp;", "\\,")
                                        : Piece.atom("*", "{}^*");
            case "(", ")", "/" -> Piece.atom(sign, sign);
            default -> SIGNS.getOrDefault(sign, Piece.text(sign));
        };
    }
}
