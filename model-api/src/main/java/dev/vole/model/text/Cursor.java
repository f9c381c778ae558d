package dev.vole.model.text;

import java.util.List;

/** A position in the tokens of one statement. */
final class Cursor {
    private final List<Token> tokens;
    private int position;

    Cursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek();
        position++;
        return token;
    }

    /** Takes the next tokens if they read as given. */
    boolean accept(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).is(texts[i])) {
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
        if (peek().kind() != Token.Kind.NAME) {
            throw unexpected("a name", example);
        }
        return take();
    }

    void expectEnd() {
        Token token = peek();
        if (token.is(")")) {
            throw token.fault("this ')' closes nothing; remove it or add the '('");
        }
        if (token.kind() != Token.Kind.END) {
            throw token.fault("expected the end of the line, not " + token.quoted() + "; a comment starts with #");
        }
    }

    Fault unexpected(String wanted, String example) {
        return peek().fault("expected " + wanted + ", not " + peek().quoted() + "; for example: " + example);
    }
}
