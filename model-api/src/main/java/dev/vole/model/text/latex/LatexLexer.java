package dev.vole.model.text.latex;

import dev.vole.model.text.plain.NormalizedLine;
import dev.vole.model.text.syntax.Token;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits lines of LaTeX into tokens. A command that stands for a sign or a word becomes that; any other is left as a
 * stray token, as are the braces of a group.
 */
final class LatexLexer {
    static final String OPEN = "\\bgroup";
    static final String CLOSE = "\\egroup";

    private static final String LETTER = "[\\p{L}&&[^\\p{Lm}ªº]]";
    private static final String LETTER_OR_DIGIT = "[\\p{L}\\p{M}\\d&&[^\\p{Lm}ªº]]";
    private static final String LENGTH =
            "\\s*-?[\\d.]*\\s*(?:pt|mm|cm|em|ex|in|mu|\\\\[a-z]+(?:skip|amount)|\\\\jot)\\s*";

    private static final Pattern TOKEN =
            Pattern.compile("(?<space>~|\\\\(?:\\s|\\.?\\s*$)|(?<!,\\s?)\\.\\.\\.\\s*$|\\\\(?:[hvm]skip|m?kern)"
                    + LENGTH + ")|(?<row>\\\\\\\\\\*?(?:\\s*\\[" + LENGTH + "])?)"
                    + "|(?<step>(?:\\\\Delta\\s*|Δ)t(?!\\p{L}))"
                    + "|(?<command>\\\\(?:[a-zA-Z]++|.))"
                    + "|(?<number>(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d++)?)"
                    + "|(?<name>" + LETTER + LETTER_OR_DIGIT + "*+)"
                    + "|_" + LETTER_OR_DIGIT + "*+|[<>:]=|\\*\\*|\\.\\.\\.|[-+*/^()\\[\\],;='<>&$|]|(?<stray>\\S)");

    private static final Pattern WORD = Pattern.compile("\\\\?[a-zA-Z]++");

    /** The commands and words of the whole file. */
    private final Set<String> used = new HashSet<>();

    LatexLexer(List<String> file) {
        file.forEach(line -> WORD.matcher(line.split("#", -1)[0])
                .results()
                .map(MatchResult::group)
                .forEach(used::add));
    }

    List<TexNode> line(String line, int number) {
        NormalizedLine normalized = new NormalizedLine(line);
        List<TexNode> nodes = new ArrayList<>();
        Matcher match = TOKEN.matcher(normalized.text());
        while (match.find()) {
            TexNode node = TexNode.leaf(
                    normalized.token(Token.kindOf(match), match.group(), number, match.start(), match.end()));
            if (match.group("space") == null && !LatexCommands.SILENT.contains(match.group())) {
                nodes.add(meaning(node, match));
            }
        }
        return nodes;
    }

    private TexNode meaning(TexNode node, Matcher match) {
        String text = match.group();
        if (match.group("row") != null) {
            return node.sign(TexNode.ROW);
        }
        if (match.group("step") != null) {
            return node.as(Token.Kind.NAME, "{dt}");
        }
        if (match.group("command") != null) {
            String sign = LatexCommands.SIGNS.get(text);
            return sign != null
                    ? node.sign(sign)
                    : LatexCommands.word(text)
                            .or(() -> variant(text))
                            .map(word -> node.as(Token.Kind.NAME, "{" + word + "}"))
                            .orElse(node.as(Token.Kind.STRAY, text));
        }
        return switch (text) {
            case "{" -> node.as(Token.Kind.STRAY, OPEN);
            case "}" -> node.as(Token.Kind.STRAY, CLOSE);
            case "**" -> node.sign("^");
            case ":=" -> node.sign("=");
            default -> node.as(node.token().kind(), Normalizer.normalize(text, Normalizer.Form.NFC));
        };
    }

    /** {@code \varphi} is φ, unless the file tells the two apart by having {@code \phi} or {@code varphi} as well. */
    private Optional<String> variant(String command) {
        String name = command.substring(1);
        return LatexCommands.variantOf(command)
                .map(letter -> used.contains(name) || used.contains(command.replace("\\var", "\\")) ? name : letter);
    }
}
