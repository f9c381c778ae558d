package dev.vole.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A position in the tokens of one statement. */
final class Cursor {
    private final List<Token> tokens;
    private final Token end;
    private int position;
    private int nesting;

    Cursor(List<Token> tokens) {
        this.tokens = tokens;
        this.end = tokens.isEmpty()
                ? new Token(Token.Kind.END, "", 1, 1, 1)
                : tokens.get(tokens.size() - 1).end();
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return position + ahead >= 0 && position + ahead < tokens.size() ? tokens.get(position + ahead) : end;
    }

    Token take() {
        Token token = peek();
        position++;
        return token;
    }

    int position() {
        return position;
    }

    /** The tokens between two positions, for a message. */
    String text(int from, int to) {
        return tokens.subList(from, to).stream().map(Token::text).collect(Collectors.joining());
    }

    /** Takes the next tokens if they read as given, in any case. */
    boolean accept(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).isKeyword(texts[i])) {
                return false;
            }
        }
        position += texts.length;
        return true;
    }

    void expect(String text, String example) {
        if (!accept(text)) {
            throw unexpected("'" + text + "'", example);
        }
    }

    Token name(String example) {
        if (!peek().isName()) {
            throw unexpected("a name", example);
        }
        return take();
    }

    /** Reads items with commas between them. */
    <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        return items;
    }

    /** Reads a part of a formula one level further in. */
    Syntax nested(Supplier<Syntax> part) {
        if (++nesting > Limits.NESTING) {
            throw peek().fault(Limits.TOO_NESTED);
        }
        Syntax syntax = part.get();
        nesting--;
        return syntax;
    }

    /** Takes the bracket that closes another. */
    void close(Token open) {
        String closer = open.is("(") ? ")" : open.is("[") ? "]" : "}";
        if (!accept(closer)) {
            throw open.fault(
                    "this " + open.quoted() + " is never closed; add '" + closer + "' before " + peek().quoted());
        }
    }

    void expectEnd() {
        Token token = peek();
        if (token.closes()) {
            throw token.closesNothing();
        }
        if (token.kind() != Token.Kind.END) {
            throw token.fault("expected the end of the line, not " + token.quoted() + "; "
                    + (token.isOneOf(",;") ? "give each equation its own line" : "a comment starts with #"));
        }
    }

    Fault unexpected(String wanted, String example) {
        return peek().fault("expected " + wanted + ", not " + peek().quoted() + "; for example: " + example);
    }
}
