package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.Token;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A piece of LaTeX: a word or a sign, or a command with its arguments. Braces within a word, as in <code>k_{on}</code>,
 * hold letters that belong together, and so are no product.
 *
 * @param token the word, sign or command, at its place in the user's text
 * @param parts its arguments
 */
record TexNode(Token token, List<List<TexNode>> parts) {
    /** Braces that are not printed, with one part. */
    static final String GROUP = "{}";

    static final String FRACTION = "\\frac";

    /** Its parts are the radicand and the degree, which may be empty. */
    static final String ROOT = "\\sqrt";

    /** A piecewise formula, whose parts are values and their conditions in turn. */
    static final String CASES = "\\cases";

    /** An environment that only lays out its one part. */
    static final String DISPLAY = "\\begin";

    static final String ROW = "\\\\";
    static final String COLUMN = "&";

    /** The start or end of mathematics within text. */
    static final String SHIFT = "$";

    /** A wide space or a line break of the source, which can part two equations. */
    static final String GAP = "\\quad";

    static TexNode leaf(Token token) {
        return new TexNode(token, List.of());
    }

    /** A leaf at the place of this node. */
    TexNode as(Token.Kind kind, String text) {
        return leaf(new Token(kind, text, token.line(), token.column(), token.length()));
    }

    TexNode sign(String text) {
        return as(Token.Kind.SIGN, text);
    }

    boolean is(String text) {
        return token.is(text);
    }

    boolean isWord() {
        return token.isName();
    }

    boolean isBreak() {
        return is(ROW) || is(COLUMN) || is(SHIFT) || is(GAP);
    }

    boolean isRelation() {
        return is("<") || is("<=") || is(">") || is(">=");
    }

    /** How it changes the number of open brackets. */
    int nesting() {
        return token.opens() ? 1 : token.closes() ? -1 : 0;
    }

    /** The same with each argument changed. */
    TexNode map(UnaryOperator<List<TexNode>> change) {
        return new TexNode(token, parts.stream().map(change).toList());
    }

    /** The text as it is printed, with a fraction on one line and no spaces. */
    String text() {
        if (is(FRACTION)) {
            return text(parts.get(0)) + "/" + text(parts.get(1));
        }
        if (is(GROUP) || is(GAP)) {
            return parts.isEmpty() ? "" : text(parts.get(0));
        }
        return (isWord() ? withoutBraces(token.text()) : token.text())
                + parts.stream().map(part -> "{" + text(part) + "}").collect(Collectors.joining());
    }

    static String text(List<TexNode> nodes) {
        return nodes.stream().map(TexNode::text).collect(Collectors.joining());
    }

    static String withoutBraces(String word) {
        return word.replace("{", "").replace("}", "");
    }
}
