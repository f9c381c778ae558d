package dev.vole.model.text.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A position in the tokens of one statement. */
public final class TokenCursor {
    private final List<Token> tokens;
    private final Token end;
    private int position;
    private int nesting;

    public TokenCursor(List<Token> tokens) {
        this.tokens = tokens;
        this.end = tokens.isEmpty()
                ? new Token(Token.Kind.END, "", 1, 1, 1)
                : tokens.get(tokens.size() - 1).end();
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int ahead) {
        return position + ahead >= 0 && position + ahead < tokens.size() ? tokens.get(position + ahead) : end;
    }

    public Token take() {
        Token token = peek();
        position++;
        return token;
    }

    public int position() {
        return position;
    }

    /** The tokens between two positions, for a message. */
    public String text(int from, int to) {
        return tokens.subList(from, to).stream().map(Token::text).collect(Collectors.joining());
    }

    /** Takes the next tokens if they read as given, in any case. */
    public boolean accept(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).isKeyword(texts[i])) {
                return false;
            }
        }
        position += texts.length;
        return true;
    }

    public void expect(String text, String example) {
        if (!accept(text)) {
            throw unexpected("'" + text + "'", example);
        }
    }

    public Token name(String example) {
        if (!peek().isName()) {
            throw unexpected("a name", example);
        }
        return take();
    }

    /** Reads items with commas between them. */
    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        return items;
    }

    /** Reads a part of a formula one level further in. */
    public SyntaxTree nested(Supplier<SyntaxTree> part) {
        if (++nesting > SizeLimits.NESTING) {
            throw peek().fault(SizeLimits.TOO_NESTED);
        }
        SyntaxTree syntax = part.get();
        nesting--;
        return syntax;
    }

    /** Takes the bracket that closes another. */
    public void close(Token open) {
        String closer = open.is("(") ? ")" : open.is("[") ? "]" : "}";
        if (!accept(closer)) {
            throw open.fault(
                    "this " + open.quoted() + " is never closed; add '" + closer + "' before " + peek().quoted());
        }
    }

    public void expectEnd() {
        Token token = peek();
        if (token.closes()) {
            throw token.closesNothing();
        }
        if (token.kind() != Token.Kind.END) {
            throw token.fault("expected the end of the line, not " + token.quoted() + "; "
                    + (token.isOneOf(",;") ? "give each equation its own line" : "a comment starts with #"));
        }
    }

    public SourceException unexpected(String wanted, String example) {
        return peek().fault("expected " + wanted + ", not " + peek().quoted() + "; for example: " + example);
    }
}
