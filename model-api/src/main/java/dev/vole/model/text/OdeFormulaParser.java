package dev.vole.model.text;

import dev.vole.model.expr.Operator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Parses formulas as XPPAUT does. Every operator groups to the left, so {@code 2^3^2} is 64. A comparison gives 1 or 0 and
 * binds as tightly as a power; {@code &} binds as a product and {@code |} as a sum.
 */
final class OdeFormulaParser {
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "delay del_shft", "a delay",
            "ran normal poisson", "noise",
            "sum shift ishift", "an indexed sum or shift; write its terms out",
            "besselj bessely besseli erf erfc lgamma hom_bcs", "a special function");

    private final Cursor in;
    private final Consumer<Fault> warn;

    OdeFormulaParser(Cursor in, Consumer<Fault> warn) {
        this.in = in;
        this.warn = warn;
    }

    Syntax sum() {
        Syntax left = product();
        while (in.peek().isOneOf("+-|")) {
            Token sign = in.take();
            Syntax right = product();
            left = sign.is("|")
                    ? whether(left, number(sign, 1), truth(right))
                    : Syntax.of(sign, sign.is("+") ? Operator.ADD : Operator.SUBTRACT, left, right);
        }
        return left;
    }

    private Syntax product() {
        Syntax left = signed(this::power);
        while (in.peek().isOneOf("*/&")) {
            Token sign = in.take();
            Syntax right = signed(this::power);
            left = sign.is("&")
                    ? whether(left, truth(right), number(sign, 0))
                    : Syntax.of(sign, sign.is("*") ? Operator.MULTIPLY : Operator.DIVIDE, left, right);
        }
        return left;
    }

    private Syntax signed(Supplier<Syntax> operand) {
        return in.nested(() -> {
            Token sign = in.peek();
            if (in.accept("-")) {
                return Syntax.of(sign, Operator.NEGATE, signed(operand));
            }
            return in.accept("+") ? signed(operand) : operand.get();
        });
    }

    private Syntax power() {
        Token before = in.peek(-1);
        Syntax left = atom();
        while (in.peek().is("^") || in.peek().text().matches("[<>]=?|[=!]=")) {
            Token sign = in.take();
            Syntax right = signed(this::atom);
            if (!sign.is("^") && (before.isOneOf("+-*/") || in.peek().isOneOf("+-*/^"))) {
                warn.accept(sign.fault(
                        "as in XPPAUT, " + sign.quoted() + " compares only its two neighbours; bracket longer sides"));
            }
            left = sign.is("^") ? Syntax.of(sign, Operator.POW, left, right) : compare(left, sign, right);
        }
        return left;
    }

    private static Syntax compare(Syntax left, Token relation, Syntax right) {
        Syntax one = number(relation, 1);
        Syntax zero = number(relation, 0);
        Syntax difference = Syntax.of(relation, Operator.SUBTRACT, left, right);
        return switch (relation.text()) {
            case "==" -> whether(difference, zero, one);
            case "!=" -> whether(difference, one, zero);
            default -> Syntax.choice(left, relation, right, one, zero);
        };
    }

    private static Syntax truth(Syntax value) {
        return whether(value, number(value.token(), 1), number(value.token(), 0));
    }

    /** One value where a test is not 0, else another. A comparison stays the test, so that its boundary is known. */
    private static Syntax whether(Syntax test, Syntax yes, Syntax no) {
        Token token = test.token();
        if (test instanceof Syntax.Operation choice
                && choice.operator() == Operator.SELECT
                && choice.operands().get(1) instanceof Syntax.Literal first
                && choice.operands().get(2) instanceof Syntax.Literal second) {
            return Syntax.of(
                    token,
                    Operator.SELECT,
                    choice.operands().get(0),
                    first.value() != 0 ? yes : no,
                    second.value() != 0 ? yes : no);
        }
        return Syntax.of(
                token,
                Operator.SELECT,
                Syntax.of(token, Operator.NEGATE, Syntax.of(token, Operator.ABS, test)),
                no,
                yes);
    }

    private static Syntax number(Token place, double value) {
        return new Syntax.Literal(place, value);
    }

    private Syntax atom() {
        if (in.peek().is("(")) {
            return bracketed();
        }
        Token token = in.take();
        if (token.kind() == Token.Kind.NUMBER) {
            return Syntax.number(token);
        }
        if (!token.isName()) {
            throw token.fault("expected a number, a name or '(', not " + token.quoted());
        }
        if (!in.peek().is("(")) {
            return new Syntax.Reference(token, Syntax.Index.NONE);
        }
        return switch (token.text()) {
            case "if" -> conditional();
            case "not" -> whether(bracketed(), number(token, 0), number(token, 1));
            case "flr" -> Syntax.of(token, Operator.FLOOR, bracketed());
            case "ceil" ->
                Syntax.of(
                        token,
                        Operator.NEGATE,
                        Syntax.of(token, Operator.FLOOR, Syntax.of(token, Operator.NEGATE, bracketed())));
            default -> call(token);
        };
    }

    private Syntax bracketed() {
        Token open = in.peek();
        in.expect("(", "if(x>1)then(a)else(b)");
        Syntax inner = sum();
        in.close(open);
        return inner;
    }

    private Syntax conditional() {
        String example = "if(x>1)then(a)else(b)";
        Syntax test = bracketed();
        in.expect("then", example);
        Syntax yes = bracketed();
        in.expect("else", example);
        return whether(test, yes, bracketed());
    }

    private Syntax call(Token name) {
        UNSUPPORTED.forEach((functions, meaning) -> {
            if (List.of(functions.split(" ")).contains(name.text())) {
                throw name.fault(name.quoted() + " is not supported: it is " + meaning);
            }
        });
        Token open = in.take();
        List<Syntax> arguments = in.list(this::sum);
        in.close(open);
        return new Syntax.Call(name, arguments);
    }
}
