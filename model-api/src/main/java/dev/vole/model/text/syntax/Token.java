package dev.vole.model.text.syntax;

import java.util.regex.Matcher;

/** A word of a model's text, with its line and column from 1 and the length of its source text. */
public record Token(Kind kind, String text, int line, int column, int length) {
    /** A number without its sign. */
    public static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

    public enum Kind {
        NUMBER,
        NAME,
        SIGN,
        /** A character that the language does not have. */
        STRAY,
        END
    }

    /** The kind of what a pattern with the groups number, name and stray has matched. */
    public static Kind kindOf(Matcher match) {
        if (match.group("number") != null) {
            return Kind.NUMBER;
        }
        return match.group("name") != null ? Kind.NAME : match.group("stray") != null ? Kind.STRAY : Kind.SIGN;
    }

    public boolean is(String expected) {
        return text.equals(expected);
    }

    public boolean isKeyword(String keyword) {
        return text.equalsIgnoreCase(keyword);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isOneOf(String signs) {
        return text.length() == 1 && signs.contains(text);
    }

    public boolean opens() {
        return isOneOf("([{");
    }

    public boolean closes() {
        return isOneOf(")]}");
    }

    /** Whether another follows with no space between. */
    public boolean touches(Token next) {
        return line == next.line && column + length == next.column;
    }

    public Token renamed(String name) {
        return new Token(kind, name, line, column, length);
    }

    /** The token that ends a statement after this one. */
    public Token end() {
        return new Token(Kind.END, "", line, column + length, 1);
    }

    /** How a message refers to it. */
    public String quoted() {
        return kind == Kind.END ? "the end of the line" : "'" + text + "'";
    }

    public SourceException closesNothing() {
        return fault("this " + quoted() + " closes nothing; remove it or add the bracket that opens");
    }

    public SourceException fault(String message) {
        return new SourceException(line, column, length, message);
    }
}
