package dev.vole.model.text.syntax;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** A formula as typed, before its names are looked up. */
public sealed interface SyntaxTree {
    /** Where to point when it is wrong. */
    Token token();

    static SyntaxTree number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.fault(token.text() + " is too large; numbers end at about 1.8e308");
        }
        if (value == 0 && token.text().matches("[-+0.]*[1-9].*")) {
            throw token.fault(token.text() + " is too small; numbers end at about 5e-324");
        }
        return new Literal(token, value);
    }

    static SyntaxTree of(Token token, Operator operator, SyntaxTree... operands) {
        return new Operation(token, operator, List.of(operands));
    }

    /** One of two values, by whether a relation {@code < <= > >=} holds. */
    static SyntaxTree choice(SyntaxTree left, Token relation, SyntaxTree right, SyntaxTree yes, SyntaxTree no) {
        SyntaxTree test = relation.is(">=") || relation.is("<")
                ? of(relation, Operator.SUBTRACT, left, right)
                : of(relation, Operator.SUBTRACT, right, left);
        return relation.text().endsWith("=")
                ? of(relation, Operator.SELECT, test, yes, no)
                : of(relation, Operator.SELECT, test, no, yes);
    }

    /** The expression for this formula, given that of each leaf and a way to convert each operand but the first. */
    default Expr toExpr(Function<SyntaxTree, Expr> leaf, Function<SyntaxTree, Expr> operand) {
        // A long sum leans left, so follow first operands by a loop and not by recursion.
        Deque<Operation> chain = new ArrayDeque<>();
        SyntaxTree first = this;
        while (first instanceof Operation operation) {
            chain.push(operation);
            first = operation.operands().get(0);
        }
        Expr result = leaf.apply(first);
        for (Operation operation : chain) {
            Expr[] operands = new Expr[operation.operands().size()];
            operands[0] = result;
            for (int i = 1; i < operands.length; i++) {
                operands[i] = operand.apply(operation.operands().get(i));
            }
            result = Expr.of(operation.operator(), operands);
        }
        return result;
    }

    record Literal(Token token, double value) implements SyntaxTree {}

    /** A name, bare or with {@code [n]} or {@code [n+1]}. */
    record Reference(Token token, Index index) implements SyntaxTree {}

    /** A variable as it was some time or some steps ago. */
    record Lagged(Token token, SyntaxTree delay) implements SyntaxTree {}

    record Call(Token token, List<SyntaxTree> arguments) implements SyntaxTree {}

    record Operation(Token token, Operator operator, List<SyntaxTree> operands) implements SyntaxTree {}

    enum Index {
        NONE,
        NOW,
        NEXT
    }
}
