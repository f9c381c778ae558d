package dev.vole.model.text;

import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses formulas by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | "(" sum ")" | name ["[n]" | "[n+1]" | "(" sum {"," sum} ")"]
 * </pre>
 */
final class FormulaParser {
    /** Far above real use, and far below what would overflow the stack. */
    private static final int MAX_NESTING = 100;

    private final Cursor in;
    private int nesting;

    FormulaParser(Cursor in) {
        this.in = in;
    }

    Syntax sum() {
        Syntax left = product();
        while (in.peek().is("+") || in.peek().is("-")) {
            Token sign = in.take();
            left = operation(sign, sign.is("+") ? Operator.ADD : Operator.SUBTRACT, left, product());
        }
        return left;
    }

    private Syntax product() {
        Syntax left = signed();
        while (in.peek().is("*") || in.peek().is("/")) {
            Token sign = in.take();
            left = operation(sign, sign.is("*") ? Operator.MULTIPLY : Operator.DIVIDE, left, signed());
        }
        Token next = in.peek();
        if (next.is("(") || next.kind() == Token.Kind.NUMBER || (next.kind() == Token.Kind.NAME && !next.is("in"))) {
            throw next.fault("an operator is missing before " + next.quoted() + "; write * for a product");
        }
        return left;
    }

    private Syntax signed() {
        Token first = in.peek();
        if (++nesting > MAX_NESTING) {
            throw first.fault("the formula is nested more than " + MAX_NESTING + " deep; name its parts with 'let'");
        }
        Syntax result;
        if (in.accept("-")) {
            result = operation(first, Operator.NEGATE, signed());
        } else if (in.accept("+")) {
            result = signed();
        } else {
            result = atom();
            if (in.peek().is("^")) {
                result = operation(in.take(), Operator.POW, result, signed());
            }
        }
        nesting--;
        return result;
    }

    private Syntax atom() {
        Token token = in.take();
        if (token.kind() == Token.Kind.NUMBER) {
            double value = Double.parseDouble(token.text());
            if (Double.isInfinite(value)) {
                throw token.fault(token.text() + " is too large; numbers end at about 1.8e308");
            }
            return new Syntax.Literal(token, value);
        }
        if (token.is("(")) {
            Syntax inner = sum();
            close(token);
            return inner;
        }
        if (token.kind() != Token.Kind.NAME) {
            throw token.fault("expected a number, a name or '(', not " + token.quoted());
        }
        if (in.peek().is("(")) {
            return token.is("if") ? conditional(token) : call(token);
        }
        return new Syntax.Reference(token, index());
    }

    Syntax.Index index() {
        if (in.accept("[", "n", "+", "1", "]")) {
            return Syntax.Index.NEXT;
        }
        if (in.accept("[", "n", "]")) {
            return Syntax.Index.NOW;
        }
        if (in.peek().is("[")) {
            throw in.peek()
                    .fault("only [n] and [n+1] may follow a variable; for a delay add a variable, as in y[n+1] = x");
        }
        return Syntax.Index.NONE;
    }

    private Syntax call(Token name) {
        Token open = in.take();
        List<Syntax> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (in.accept(","));
        close(open);
        return new Syntax.Call(name, arguments);
    }

    /** {@code if(a < b, yes, no)}. */
    private Syntax conditional(Token keyword) {
        String example = "if(x > 1, a, b)";
        Token open = in.take();
        Syntax left = sum();
        if (!in.peek().text().matches("[<>]=?")) {
            throw in.unexpected("one of < <= > >=", example);
        }
        Token relation = in.take();
        Syntax right = sum();
        in.expect(",", example);
        Syntax yes = sum();
        in.expect(",", example);
        Syntax no = sum();
        close(open);
        Syntax test = relation.is(">=") || relation.is("<")
                ? operation(relation, Operator.SUBTRACT, left, right)
                : operation(relation, Operator.SUBTRACT, right, left);
        return relation.text().endsWith("=")
                ? operation(keyword, Operator.SELECT, test, yes, no)
                : operation(keyword, Operator.SELECT, test, no, yes);
    }

    private void close(Token open) {
        if (!in.accept(")")) {
            throw open.fault(
                    "this '(' is never closed; add ')' before " + in.peek().quoted());
        }
    }

    private static Syntax operation(Token token, Operator operator, Syntax... operands) {
        return new Syntax.Operation(token, operator, List.of(operands));
    }
}
