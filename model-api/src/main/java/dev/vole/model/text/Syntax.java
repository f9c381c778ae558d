package dev.vole.model.text;

import dev.vole.model.expr.Operator;
import java.util.List;

/** A formula as typed, before its names are looked up. */
sealed interface Syntax {
    /** Where to point when it is wrong. */
    Token token();

    record Literal(Token token, double value) implements Syntax {}

    /** A name, bare or with {@code [n]} or {@code [n+1]}. */
    record Reference(Token token, Index index) implements Syntax {}

    record Call(Token token, List<Syntax> arguments) implements Syntax {}

    record Operation(Token token, Operator operator, List<Syntax> operands) implements Syntax {}

    enum Index {
        NONE,
        NOW,
        NEXT
    }
}
