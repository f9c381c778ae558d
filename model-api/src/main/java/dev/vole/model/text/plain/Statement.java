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
    static final List<String> KEYWORDS = List.of("title", "param", "let", "init", "domain", "scheme");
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
        boolean keyword = word.equals("end")
                ? tokens.size() == 1
                : KEYWORDS.contains(word)
                        && (tokens.size() == 1 || !tokens.get(1).isOneOf("='[/"));
        return keyword ? word : "";
    }

    /** The comment on its first line. */
    String comment() {
        return text.contains("#") ? TextFile.printable(text.substring(text.indexOf('#') + 1)) : "";
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    private boolean goesOnWith(Statement line, boolean bracketOpen) {
        if (keyword().equals("title") || !line.keyword().isEmpty()) {
            return false;
        }
        Token first = line.tokens.get(0);
        if (last().is(Lexer.CONTINUED) || first.is("=")) {
            return true;
        }
        if (last().is(",") && !bracketOpen && !keyword().isEmpty() && line.tokens.size() > 1) {
            Token second = line.tokens.get(1);
            return second.isKeyword("in") || second.text().matches("[<>]?=?");
        }
        return (bracketOpen || last().isOneOf(OPERATORS) || first.isOneOf(OPERATORS))
                && line.tokens.stream().noneMatch(token -> token.is("="));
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
