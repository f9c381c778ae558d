package dev.vole.model.text.xppaut;

import dev.vole.model.expr.Operator;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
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
            "del_shft", "a delay of an indexed variable",
            "ran normal poisson", "noise",
            "sum shift ishift", "an indexed sum or shift; write its terms out",
            "besselj bessely besseli erf erfc lgamma hom_bcs", "a special function");

    private final TokenCursor in;
    private final Consumer<SourceException> warn;
    private final Map<String, SyntaxTree> replaced;

    OdeFormulaParser(TokenCursor in, Consumer<SourceException> warn) {
        this(in, warn, Map.of());
    }

    /** A parser for which some names stand for formulas. */
    OdeFormulaParser(TokenCursor in, Consumer<SourceException> warn, Map<String, SyntaxTree> replaced) {
        this.replaced = replaced;
        this.in = in;
        this.warn = warn;
    }

    SyntaxTree sum() {
        SyntaxTree left = product();
        while (in.peek().isOneOf("+-|")) {
            Token sign = in.take();
            SyntaxTree right = product();
            left = sign.is("|")
                    ? whether(left, number(sign, 1), truth(right))
                    : SyntaxTree.of(sign, sign.is("+") ? Operator.ADD : Operator.SUBTRACT, left, right);
        }
        return left;
    }

    private SyntaxTree product() {
        SyntaxTree left = signed(this::power);
        while (in.peek().isOneOf("*/&")) {
            Token sign = in.take();
            SyntaxTree right = signed(this::power);
            left = sign.is("&")
                    ? whether(left, truth(right), number(sign, 0))
                    : SyntaxTree.of(sign, sign.is("*") ? Operator.MULTIPLY : Operator.DIVIDE, left, right);
        }
        return left;
    }

    private SyntaxTree signed(Supplier<SyntaxTree> operand) {
        return in.nested(() -> {
            Token sign = in.peek();
            if (in.accept("-")) {
                return SyntaxTree.of(sign, Operator.NEGATE, signed(operand));
            }
            return in.accept("+") ? signed(operand) : operand.get();
        });
    }

    private SyntaxTree power() {
        Token before = in.peek(-1);
        SyntaxTree left = atom();
        while (in.peek().is("^") || in.peek().text().matches("[<>]=?|[=!]=")) {
            Token sign = in.take();
            SyntaxTree right = signed(this::atom);
            if (!sign.is("^") && (before.isOneOf("+-*/") || in.peek().isOneOf("+-*/^"))) {
                warn.accept(sign.fault(
                        "as in XPPAUT, " + sign.quoted() + " compares only its two neighbours; bracket longer sides"));
            }
            left = sign.is("^") ? SyntaxTree.of(sign, Operator.POW, left, right) : compare(left, sign, right);
        }
        return left;
    }

    private static SyntaxTree compare(SyntaxTree left, Token relation, SyntaxTree right) {
        SyntaxTree one = number(relation, 1);
        SyntaxTree zero = number(relation, 0);
        SyntaxTree difference = SyntaxTree.of(relation, Operator.SUBTRACT, left, right);
        return switch (relation.text()) {
            case "==" -> whether(difference, zero, one);
            case "!=" -> whether(difference, one, zero);
            default -> SyntaxTree.choice(left, relation, right, one, zero);
        };
    }

    private static SyntaxTree truth(SyntaxTree value) {
        return whether(value, number(value.token(), 1), number(value.token(), 0));
    }

    /** One value where a test is not 0, else another. A comparison stays the test, so that its boundary is known. */
    private static SyntaxTree whether(SyntaxTree test, SyntaxTree yes, SyntaxTree no) {
        Token token = test.token();
        if (test instanceof SyntaxTree.Operation choice
                && choice.operator() == Operator.SELECT
                && choice.operands().get(1) instanceof SyntaxTree.Literal first
                && choice.operands().get(2) instanceof SyntaxTree.Literal second) {
            return SyntaxTree.of(
                    token,
                    Operator.SELECT,
                    choice.operands().get(0),
                    first.value() != 0 ? yes : no,
                    second.value() != 0 ? yes : no);
        }
        return SyntaxTree.of(
                token,
                Operator.SELECT,
                SyntaxTree.of(token, Operator.NEGATE, SyntaxTree.of(token, Operator.ABS, test)),
                no,
                yes);
    }

    private static SyntaxTree number(Token place, double value) {
        return new SyntaxTree.Literal(place, value);
    }

    private SyntaxTree atom() {
        if (in.peek().is("(")) {
            return bracketed();
        }
        Token token = in.take();
        if (token.kind() == Token.Kind.NUMBER) {
            return SyntaxTree.number(token);
        }
        if (!token.isName()) {
            throw token.fault("expected a number, a name or '(', not " + token.quoted());
        }
        if (!in.peek().is("(")) {
            return replaced.getOrDefault(token.text(), new SyntaxTree.Reference(token, SyntaxTree.Index.NONE));
        }
        return switch (token.text()) {
            case "if" -> conditional();
            case "not" -> whether(bracketed(), number(token, 0), number(token, 1));
            case "delay" -> lagged();
            case "flr" -> SyntaxTree.of(token, Operator.FLOOR, bracketed());
            case "ceil" ->
                SyntaxTree.of(
                        token,
                        Operator.NEGATE,
                        SyntaxTree.of(token, Operator.FLOOR, SyntaxTree.of(token, Operator.NEGATE, bracketed())));
            default -> call(token);
        };
    }

    private SyntaxTree bracketed() {
        Token open = in.peek();
        in.expect("(", "if(x>1)then(a)else(b)");
        SyntaxTree inner = sum();
        in.close(open);
        return inner;
    }

    private SyntaxTree lagged() {
        String example = "delay(x,tau)";
        Token open = in.take();
        Token variable = in.name(example);
        in.expect(",", example);
        SyntaxTree delay = sum();
        in.close(open);
        return new SyntaxTree.Lagged(variable, delay);
    }

    private SyntaxTree conditional() {
        String example = "if(x>1)then(a)else(b)";
        SyntaxTree test = bracketed();
        in.expect("then", example);
        SyntaxTree yes = bracketed();
        in.expect("else", example);
        return whether(test, yes, bracketed());
    }

    private SyntaxTree call(Token name) {
        UNSUPPORTED.forEach((functions, meaning) -> {
            if (List.of(functions.split(" ")).contains(name.text())) {
                throw name.fault(name.quoted() + " is not supported: it is " + meaning);
            }
        });
        Token open = in.take();
        List<SyntaxTree> arguments = in.list(this::sum);
        in.close(open);
        return new SyntaxTree.Call(name, arguments);
    }
}
