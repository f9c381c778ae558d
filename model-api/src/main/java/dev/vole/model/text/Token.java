package dev.vole.model.text;

/** A word of the model language, with its line and column from 1 and the length of its source text. */
record Token(Kind kind, String text, int line, int column, int length) {
    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        END
    }

    boolean is(String expected) {
        return text.equals(expected);
    }

    /** How a message refers to it. */
    String quoted() {
        return kind == Kind.END ? "the end of the line" : "'" + text + "'";
    }

    Fault fault(String message) {
        return new Fault(line, column, length, message);
    }
}
