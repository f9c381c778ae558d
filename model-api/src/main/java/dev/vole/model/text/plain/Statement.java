package dev.vole.model.text.plain;

import dev.vole.model.text.syntax.Diagnostics;
import dev.vole.model.text.syntax.TextFile;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One statement of a model file, which may run over several lines.
 *
 * @param tokens its tokens, of which there is at least one
 * @param text its first line as typed
 */
public record Statement(List<Token> tokens, String text) {
    static final List<String> KEYWORDS =
            List.of("title", "param", "let", "init", "domain", "scheme", "every", "when", "period", "space", "history");
    public static final String MINUS_TWICE =
            "the minus sign stands on both sides of the line break; remove one, or write +";
    private static final String OPERATORS = "+-*/^=";

    /** Splits lines into statements. */
    public static List<Statement> all(List<String> lines, Diagnostics diagnostics) {
        List<Statement> statements = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < lines.size(); i++) {
            Statement line = new Statement(Lexer.tokens(lines.get(i), i + 1), lines.get(i));
            List<Token> tokens = List.copyOf(line.tokens);
            if (tokens.isEmpty()) {
                continue;
            }
            if (!statements.isEmpty() && statements.get(statements.size() - 1).goesOnWith(line, depth > 0)) {
                statements.get(statements.size() - 1).append(tokens, diagnostics);
            } else {
                statements.add(line);
                depth = 0;
            }
            depth += tokens.stream()
                    .mapToInt(token -> token.opens() ? 1 : token.closes() ? -1 : 0)
                    .sum();
        }
        statements.forEach(Statement::dropPunctuation);
        return statements;
    }

    /** The keyword that it begins with, in lower case, or an empty string. A variable may have a keyword's name. */
    public String keyword() {
        String word = tokens.get(0).text().toLowerCase(Locale.ROOT);
        boolean keyword =
                switch (word) {
                    case "end" -> tokens.size() == 1;
                    // No equation has a colon, and none lacks an equals sign.
                    case "every", "when" -> has(":");
                    case "period" -> !has("=");
                    case "history" ->
                        tokens.size() > 2
                                && tokens.get(1).isName()
                                && tokens.get(2).isOneOf("=(")
                                && has("=");
                    case "space" ->
                        tokens.size() > 2
                                && tokens.get(1).isName()
                                && tokens.get(2).isKeyword("in");
                    default ->
                        KEYWORDS.contains(word)
                                && (tokens.size() == 1 || !tokens.get(1).isOneOf("='[/"));
                };
        return keyword ? word : "";
    }

    /** Whether this line begins a statement whatever precedes it. One like {@code period*x} may end a formula. */
    public boolean interrupts() {
        return !keyword().isEmpty() && !keyword().equals("period");
    }

    private boolean has(String sign) {
        return tokens.stream().anyMatch(token -> token.is(sign));
    }

    /** The comment on its first line. */
    String comment() {
        return text.contains("#") ? TextFile.printable(text.substring(text.indexOf('#') + 1)) : "";
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    private boolean goesOnWith(Statement line, boolean bracketOpen) {
        if (keyword().equals("title") || line.interrupts()) {
            return false;
        }
        Token first = line.tokens.get(0);
        if (last().is(Lexer.CONTINUED) || first.is("=") || (last().is(":") && interrupts())) {
            return true;
        }
        if (last().is(",") && !bracketOpen && !keyword().isEmpty() && line.tokens.size() > 1) {
            Token second = line.tokens.get(1);
            return second.isKeyword("in") || second.text().matches("[<>]?=?");
        }
        return (bracketOpen || last().isOneOf(OPERATORS) || first.isOneOf(OPERATORS)) && !line.has("=");
    }

    private void append(List<Token> more, Diagnostics diagnostics) {
        if (last().is(Lexer.CONTINUED) && tokens.size() > 1) {
            tokens.remove(tokens.size() - 1);
        }
        if (last().is("-") && more.get(0).is("-")) {
            diagnostics.add(more.get(0).fault(MINUS_TWICE));
        }
        tokens.addAll(more);
    }

    private void dropPunctuation() {
        while (tokens.size() > 1 && last().isOneOf(",;")) {
            tokens.remove(tokens.size() - 1);
        }
    }
}
