package dev.vole.model.text.latex;

import dev.vole.model.text.plain.Lexer;
import dev.vole.model.text.plain.Statement;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells which lines of a file are LaTeX: those with a command, {@code $} or {@code &}, which the plain language refuses,
 * and those within a display or a group that such a line opens.
 */
final class LatexLines {
    private static final Pattern SIGN = Pattern.compile("[\\\\$&%]");
    private static final Pattern MARK = Pattern.compile("\\\\(?:begin|end)\\b|\\\\.|\\$\\$?|[{}]");

    private final List<String> lines = new ArrayList<>();
    private final BitSet latex = new BitSet();
    private final BitSet enclosed = new BitSet();
    private int open;
    private boolean inDollars;

    LatexLines(List<String> file) {
        file.forEach(this::add);
    }

    /** The lines, with {@code #} for each {@code %} that begins a comment. */
    List<String> lines() {
        return lines;
    }

    boolean any() {
        return !latex.isEmpty();
    }

    /** Whether any of the lines from one number to another is LaTeX. */
    boolean isLatex(int first, int last) {
        return !latex.get(first, last + 1).isEmpty();
    }

    /** Whether the line of this number begins within a display or a group, where a line break is only a space. */
    boolean isEnclosed(int number) {
        return enclosed.get(number);
    }

    private void add(String line) {
        if (open == 0 && !inDollars && !SIGN.matcher(line).find()) {
            lines.add(line);
            return;
        }
        int number = lines.size() + 1;
        List<Token> tokens = Lexer.tokens(line, number);
        Statement statement = new Statement(tokens, line);
        String keyword = !tokens.isEmpty() && statement.interrupts() ? statement.keyword() : "";
        if (!keyword.isEmpty()) {
            open = 0;
            inDollars = false;
        }
        enclosed.set(number, open > 0 || inDollars);
        Optional<Token> percent = comment(tokens);
        int end = percent.map(Token::column).orElse(Integer.MAX_VALUE);
        // A backslash that is the last token only continues its line.
        boolean continued = !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(Lexer.CONTINUED);
        boolean marked = tokens.stream()
                .limit(tokens.size() - (continued ? 1 : 0))
                .anyMatch(token -> token.kind() == Token.Kind.STRAY && token.isOneOf("\\$&") && token.column() < end);
        latex.set(number, !keyword.equals("title") && (marked || enclosed.get(number)));
        // In a declaration, 5% is more likely a percentage than a 5 with a comment.
        boolean commented = percent.isPresent()
                && (latex.get(number) || percent.get().equals(tokens.get(0)))
                && (keyword.isEmpty() || !Character.isDigit(line.charAt(end - 2)));
        String read = commented ? line.substring(0, end - 1) + "#" + line.substring(end) : line;
        lines.add(read);
        if (latex.get(number)) {
            follow(read.split("#", -1)[0]);
        }
    }

    /** The first percent sign that is not {@code \%}. */
    private static Optional<Token> comment(List<Token> tokens) {
        boolean escaped = false;
        for (int k = 0; k < tokens.size(); k++) {
            Token token = tokens.get(k);
            escaped &= k > 0 && tokens.get(k - 1).touches(token);
            if (token.is("%") && !escaped) {
                return Optional.of(token);
            }
            escaped = token.is("\\") && !escaped;
        }
        return Optional.empty();
    }

    private void follow(String line) {
        Matcher mark = MARK.matcher(line);
        while (mark.find()) {
            switch (mark.group()) {
                case "\\begin", "\\[", "\\(", "{" -> open++;
                case "\\end", "\\]", "\\)", "}" -> open = Math.max(0, open - 1);
                case "$", "$$" -> inDollars = !inDollars;
                default -> {}
            }
        }
    }
}
