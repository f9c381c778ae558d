package dev.vole.model.text.plain;

import dev.vole.model.expr.Operator;
import dev.vole.model.text.syntax.Builtins;
import dev.vole.model.text.syntax.SourceException;
import dev.vole.model.text.syntax.SpaceTerms;
import dev.vole.model.text.syntax.SyntaxTree;
import dev.vole.model.text.syntax.Token;
import dev.vole.model.text.syntax.TokenCursor;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Parses formulas by recursive descent. What a reader could take in two ways is refused with both.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}
 * signed  = ("+" | "-") signed | power
 * power   = atom ["^" signed]
 * atom    = number | "(" sum ")" | variable [index] | function "(" sum {"," sum} ")" | name
 * </pre>
 */
public final class FormulaParser {
    private static final Set<String> INTEGRALS = Set.of("int", "integral", "integrate");

    private final TokenCursor in;
    private final SymbolTable names;
    private final Set<String> arguments;

    /** Whether a comma may follow here, so that 0,5 is two numbers. */
    private boolean listed;

    public FormulaParser(TokenCursor in, SymbolTable names, Set<String> arguments) {
        this.in = in;
        this.names = names;
        this.arguments = arguments;
    }

    /** A formula, which may be one of several with commas between them. */
    public SyntaxTree formula(boolean inList) {
        boolean outer = listed;
        listed = inList;
        SyntaxTree left = product();
        while (in.peek().isOneOf("+-")) {
            Token sign = in.take();
            left = SyntaxTree.of(sign, sign.is("+") ? Operator.ADD : Operator.SUBTRACT, left, product());
        }
        listed = outer;
        return left;
    }

    /** A value in a list of settings, where a lost comma would make the next name a factor. */
    SyntaxTree item() {
        SyntaxTree value = formula(false);
        if (in.peek().is("=") && in.peek(-1).isName()) {
            throw in.peek(-1).fault("a comma is missing before " + in.peek(-1).quoted());
        }
        return value;
    }

    private SyntaxTree product() {
        int start = in.position();
        int divisor = -1;
        SyntaxTree left = signed();
        while (in.peek().isOneOf("*/") || atFactor()) {
            if (divisor >= 0 && atFactor()) {
                throw bothReadings(start, divisor);
            }
            refuseMarks();
            Token sign = atFactor() ? in.peek() : in.take();
            divisor = sign.is("/") ? in.position() : -1;
            left = SyntaxTree.of(sign, sign.is("/") ? Operator.DIVIDE : Operator.MULTIPLY, left, signed());
        }
        if (in.peek().kind() == Token.Kind.NUMBER) {
            throw in.peek()
                    .fault("an operator is missing before " + in.peek().quoted()
                            + "; write * for a product or ^ for a power, and a number without spaces");
        }
        return left;
    }

    /** A paper's equation number, citation or starred equilibrium would read as a product. */
    private void refuseMarks() {
        Token last = in.peek(-1);
        Token next = in.peek();
        boolean lettered =
                in.peek(2).isName() && in.peek(3).closes() && in.peek(4).kind() == Token.Kind.END;
        if (next.opens()
                && !last.touches(next)
                && in.peek(1).kind() == Token.Kind.NUMBER
                && (in.peek(2).closes() || lettered)) {
            throw next.fault(
                    "this can be a factor, or the number of an equation or a reference; write * before it, or remove it");
        }
        if (next.is("*")
                && names.variables().contains(last.text())
                && last.touches(next)
                && in.peek(1).isOneOf("+-")
                && !next.touches(in.peek(1))) {
            throw next.fault(last.text() + "* can be a starred value or begin a product; give the value a name such as "
                    + last.text() + "star, or bracket the factor");
        }
    }

    /** Whether a factor follows with no sign before it. */
    private boolean atFactor() {
        Token next = in.peek();
        return next.opens()
                || (next.isName() && !(next.isKeyword("in") && in.peek(1).opens()));
    }

    /** For a factor that may or may not belong to the divisor or exponent that begins at a position. */
    private SourceException bothReadings(int start, int inner) {
        Token place = in.peek();
        int factor = in.position();
        signed();
        String last = in.text(factor, in.position());
        return place.fault("this can be read as (" + in.text(start, factor) + ")*" + last + " or as "
                + in.text(start, inner) + "(" + in.text(inner, factor) + "*" + last + "); write one of those");
    }

    private SyntaxTree signed() {
        return in.nested(() -> {
            Token sign = in.peek();
            if (in.accept("-")) {
                return SyntaxTree.of(sign, Operator.NEGATE, signed());
            }
            return in.accept("+") ? signed() : power();
        });
    }

    private SyntaxTree power() {
        int start = in.position();
        SyntaxTree base = atom();
        if (!in.peek().is("^")) {
            return base;
        }
        Token caret = in.take();
        int inner = in.position();
        // x^2 y is clear; in e^-r t and 2^3x the exponent may well run on.
        boolean exponential = base instanceof SyntaxTree.Literal || base.token().is("e");
        boolean open = in.peek().isOneOf("+-") || (exponential && !in.peek().opens());
        SyntaxTree exponent = signed();
        if (open && atFactor()) {
            throw bothReadings(start, inner);
        }
        return SyntaxTree.of(caret, Operator.POW, base, exponent);
    }

    private SyntaxTree atom() {
        Token token = in.take();
        if (token.kind() == Token.Kind.NUMBER) {
            refuseDecimalComma(token);
            return SyntaxTree.number(token);
        }
        if (token.opens()) {
            SyntaxTree inner = formula(false);
            in.close(token);
            return inner;
        }
        if (!token.isName()) {
            throw token.fault("expected a number, a name or '(', not " + token.quoted());
        }
        return named(token);
    }

    private void refuseDecimalComma(Token whole) {
        Token part = in.peek(1);
        if (!listed
                && in.peek().is(",")
                && part.kind() == Token.Kind.NUMBER
                && in.peek().touches(part)) {
            throw in.peek()
                    .fault("'" + whole.text() + "," + part.text() + "' can be the number " + whole.text() + "."
                            + part.text() + " or the two numbers " + whole.text() + " and " + part.text()
                            + "; write a decimal point, and no comma in thousands");
        }
    }

    private SyntaxTree named(Token token) {
        String name = token.text();
        boolean variable = names.variables().contains(name) && !arguments.contains(name);
        if (variable
                && in.peek().is("'")
                && in.peek(1).opens()
                && in.peek(2).is("t")
                && in.peek(3).is("-")) {
            throw in.peek().fault("a lagged derivative makes a neutral equation, which is not supported");
        }
        if (in.peek().opens() && !isValue(name) && !names.declares(name) && INTEGRALS.contains(name)) {
            throw token.fault(
                    "integrals and distributed delays are not supported; for a gamma kernel add a chain of variables");
        }
        if (variable && atIndex(token)) {
            return indexed(token);
        }
        String stem = name.replaceFirst("_[nt]$", "");
        if (!isValue(name) && !names.declares(name) && names.variables().contains(stem)) {
            return new SyntaxTree.Reference(token.renamed(stem), SyntaxTree.Index.NOW);
        }
        if (in.peek().opens()) {
            if (!isValue(name) || (Builtins.names().contains(name) && in.peek().is("("))) {
                return token.isKeyword("if") ? conditional() : call(token);
            }
            if (in.peek(2).closes() || (in.peek(1).is("n") && !isValue("n"))) {
                throw token.fault(token.quoted() + " is not a function" + (variable ? "" : " or a variable")
                        + "; for a product write " + name + "*" + in.peek(1).text() + ", and for its value " + name
                        + " alone");
            }
        }
        return new SyntaxTree.Reference(token, SyntaxTree.Index.NONE);
    }

    private boolean isValue(String name) {
        return arguments.contains(name)
                || names.values().contains(name)
                || names.variables().contains(name);
    }

    /** Whether the bracket after a variable holds a time. Where n is a name of the model, it may hold a factor. */
    private boolean atIndex(Token variable) {
        if (!in.peek().opens()
                || !in.peek(1).isOneOf("nt")
                || !(in.peek(2).closes() || in.peek(2).isOneOf("+-"))) {
            return false;
        }
        if (in.peek(1).is("t") || !isValue("n")) {
            return true;
        }
        boolean index = in.peek(2).closes()
                || (in.peek(3).text().matches("\\d+") && in.peek(4).closes());
        if (index && in.peek().is("(")) {
            String inner = in.peek(2).closes()
                    ? "n"
                    : "n" + in.peek(2).text() + in.peek(3).text();
            throw variable.fault("n is a name of this model, so this can be " + variable.text() + "[" + inner + "] or "
                    + variable.text() + "*(" + inner + "); write one of those");
        }
        return index;
    }

    private SyntaxTree indexed(Token variable) {
        Token open = in.take();
        in.take();
        boolean next = in.peek(2).closes() && in.accept("+", "1");
        SyntaxTree value = in.peek().closes()
                ? new SyntaxTree.Reference(variable, next ? SyntaxTree.Index.NEXT : SyntaxTree.Index.NOW)
                : new SyntaxTree.Lagged(variable, delay(variable));
        in.close(open);

        return value;
    }

    /** What is taken from the time, by the terms that follow it. */
    private SyntaxTree delay(Token variable) {
        if (!in.peek().is("-")) {
            throw in.peek()
                    .fault("only the present and the past of " + variable.text() + " are known, as in "
                            + variable.text() + "(t - tau) or " + variable.text() + "[n-1]; for a product write "
                            + variable.text() + "*(...)");
        }
        in.take();
        SyntaxTree delay = product();
        while (in.peek().isOneOf("+-")) {
            Token sign = in.take();
            delay = SyntaxTree.of(sign, sign.is("-") ? Operator.ADD : Operator.SUBTRACT, delay, product());
        }
        return delay;
    }

    private SyntaxTree call(Token name) {
        Token function = names.declares(name.text())
                        || Builtins.named(name.text().toLowerCase(Locale.ROOT)).isEmpty()
                ? name
                : name.renamed(name.text().toLowerCase(Locale.ROOT));
        boolean several = Builtins.named(function.text())
                .filter(known -> known.arity() == 1)
                .isEmpty();
        Token open = in.take();
        boolean draw = function.is(SpaceTerms.RANDOM) && in.peek().closes();
        List<SyntaxTree> values = draw ? List.of() : in.list(() -> formula(several));
        in.close(open);
        return new SyntaxTree.Call(function, values);
    }

    /** {@code if(a < b, yes, no)}. */
    private SyntaxTree conditional() {
        String example = "if(x > 1, a, b)";
        Token open = in.take();
        SyntaxTree left = formula(false);
        if (!in.peek().text().matches("[<>]=?")) {
            throw in.unexpected("one of < <= > >=", example);
        }
        Token relation = in.take();
        SyntaxTree right = formula(true);
        in.expect(",", example);
        SyntaxTree yes = formula(true);
        in.expect(",", example);
        SyntaxTree no = formula(false);
        in.close(open);
        return SyntaxTree.choice(left, relation, right, yes, no);
    }
}
