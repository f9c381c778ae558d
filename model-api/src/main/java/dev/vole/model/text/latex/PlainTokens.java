package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Builds formulas of the plain language from tokens. Each sign that is added has the place of a piece of LaTeX. */
final class PlainTokens {
    private PlainTokens() {}

    /** The content of one pair of brackets that holds all the tokens, which may be several arguments. */
    static List<Token> withoutBrackets(List<Token> tokens) {
        int depth = 0;
        for (int k = 0; k < tokens.size(); k++) {
            depth += TexNode.leaf(tokens.get(k)).nesting();
            if (depth == 0) {
                boolean pair = k > 0
                        && "() [] {}"
                                .contains(tokens.get(0).text() + tokens.get(k).text());
                return pair && k == tokens.size() - 1 ? tokens.subList(1, k) : tokens;
            }
        }
        return tokens;
    }

    static String text(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    static List<Token> reciprocal(TexNode place, List<Token> divisor) {
        return quotient(place, List.of(place.as(Token.Kind.NUMBER, "1").token()), divisor);
    }

    static List<Token> quotient(TexNode place, List<Token> above, List<Token> below) {
        return braced(place, concat(bracketed(place, above), sign(place, "/"), bracketed(place, below)));
    }

    static List<Token> power(TexNode place, List<Token> base, List<Token> exponent) {
        return concat(base, sign(place, "^"), bracketed(place, exponent));
    }

    static List<Token> call(TexNode place, String function, List<Token> argument) {
        return concat(List.of(place.as(Token.Kind.NAME, function).token()), bracketed(place, argument));
    }

    /** Brackets that the source does not show, so that none of its own may pair with them. */
    static List<Token> bracketed(TexNode place, List<Token> tokens) {
        if (tokens.isEmpty()) {
            throw place.token().fault("an argument of this is empty");
        }
        requireBalanced(tokens);
        return concat(sign(place, "("), tokens, sign(place, ")"));
    }

    static List<Token> braced(TexNode place, List<Token> tokens) {
        return concat(sign(place, "{"), tokens, sign(place, "}"));
    }

    private static List<Token> sign(TexNode place, String text) {
        return List.of(place.sign(text).token());
    }

    @SafeVarargs
    static List<Token> concat(List<Token>... lists) {
        List<Token> all = new ArrayList<>();
        for (List<Token> list : lists) {
            all.addAll(list);
        }
        return all;
    }

    static void requireBalanced(List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.opens()) {
                open.push(token);
            } else if (token.closes() && open.poll() == null) {
                throw token.closesNothing();
            }
        }
        if (!open.isEmpty()) {
            throw open.getFirst().fault("this " + open.getFirst().quoted() + " is never closed within its braces");
        }
    }
}
