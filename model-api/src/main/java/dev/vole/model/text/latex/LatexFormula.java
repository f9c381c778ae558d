package dev.vole.model.text.latex;

import static dev.vole.model.text.latex.LatexAmbiguities.bothReadings;
import static dev.vole.model.text.latex.PlainTokens.braced;
import static dev.vole.model.text.latex.PlainTokens.bracketed;
import static dev.vole.model.text.latex.PlainTokens.call;
import static dev.vole.model.text.latex.PlainTokens.concat;
import static dev.vole.model.text.latex.PlainTokens.power;
import static dev.vole.model.text.latex.PlainTokens.quotient;
import static dev.vole.model.text.latex.PlainTokens.reciprocal;
import static dev.vole.model.text.latex.PlainTokens.text;
import static dev.vole.model.text.latex.PlainTokens.withoutBrackets;

import dev.vole.model.text.syntax.Builtins;
import dev.vole.model.text.syntax.SizeLimits;
import dev.vole.model.text.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes LaTeX's fractions, roots, powers and functions as tokens of the plain language, at their places in the source. */
final class LatexFormula {
    /** The brackets that are functions, each with its name and the bracket that closes it. */
    private static final Map<String, List<String>> FENCES = Map.of(
            "|", List.of("abs", "|"),
            "\\lvert", List.of("abs", "\\rvert"),
            "\\lfloor", List.of("floor", "\\rfloor"));

    private static final Set<String> CLOSERS = Set.of("\\rvert", "\\rfloor");

    private final TexCursor in;
    private final LatexNames names;
    private int nesting;

    /** Whether the innermost bracket is a bar, which the next bar after a factor closes. */
    private boolean inBars;

    private LatexFormula(List<TexNode> nodes, LatexNames names, int nesting) {
        this.in = new TexCursor(nodes);
        this.names = names;
        this.nesting = nesting;
    }

    static List<Token> tokens(List<TexNode> nodes, LatexNames names) {
        return new LatexFormula(nodes, names, 0).all();
    }

    private List<Token> all() {
        List<Token> tokens = new ArrayList<>();
        while (in.hasNext()) {
            append(tokens);
        }
        return tokens;
    }

    private List<Token> inner(List<TexNode> nodes) {
        return new LatexFormula(nodes, names, nesting).all();
    }

    /** Adds the next sign or factor, unless it can be misread beside what stands before and after it. */
    private void append(List<Token> tokens) {
        TexNode node = in.peek();
        Token last = tokens.isEmpty() ? node.sign("(").token() : tokens.get(tokens.size() - 1);
        LatexAmbiguities.refuseMixedNumber(last, node);
        if (node.is(TexNode.GROUP) && LatexSymbols.hasSum(node.parts().get(0))) {
            boolean term = (last.isOneOf("+=,") || last.opens()) && !beginsFactor(in.peek(1));
            if (!term || in.peek(1).token().isOneOf("*/^")) {
                throw node.token()
                        .fault("LaTeX does not print these braces, so they can be brackets or nothing; write ("
                                + node.text() + "), or remove them");
            }
        }
        if (node.is("'") && (nesting > 0 || tokens.size() > 1) && !last.is("'")) {
            throw LatexDerivatives.misplaced(node);
        }
        if (!node.parts().isEmpty() && last.isName() && !last.is("from") && !names.isKnown(last.text())) {
            // An undeclared name before a fraction is then reported as a name, and not as a function.
            tokens.add(node.sign("*").token());
        }
        tokens.addAll(factor());
    }

    private List<Token> factor() {
        TexNode node = in.take();
        if (++nesting > SizeLimits.NESTING) {
            throw node.token().fault(SizeLimits.TOO_NESTED);
        }
        List<Token> tokens = node.is(LatexNames.EULER) ? exponential(node) : raised(node, atom(node));
        nesting--;
        return tokens;
    }

    private List<Token> atom(TexNode node) {
        Token token = node.token();
        List<List<Token>> parts = node.parts().stream().map(this::inner).toList();
        if (node.is(TexNode.FRACTION)) {
            return quotient(node, parts.get(0), parts.get(1));
        }
        if (node.is(TexNode.ROOT)) {
            return parts.get(1).isEmpty()
                    ? call(node, "sqrt", parts.get(0))
                    : braced(node, power(node, bracketed(node, parts.get(0)), reciprocal(node, parts.get(1))));
        }
        if (node.is(TexNode.CASES)) {
            parts.forEach(PlainTokens::requireBalanced);
            return LatexCases.choice(node, parts);
        }
        if (node.is(TexNode.GROUP)) {
            return bracketed(node, parts.get(0));
        }
        if (token.opens() || FENCES.containsKey(token.text())) {
            return enclosed(node);
        }
        if (isFunction(node)) {
            return function(node);
        }
        refuseUnknown(token);
        skipTimeOf(node);
        return List.of(token);
    }

    private void skipTimeOf(TexNode quantity) {
        if (names.isQuantity(quantity.token().text())
                && in.peek().is("(")
                && in.peek(1).is("t")
                && in.peek(2).is(")")) {
            enclosed(in.take());
        }
    }

    private void refuseUnknown(Token token) {
        if (CLOSERS.contains(token.text())) {
            throw token.closesNothing();
        }
        LatexCommands.refuseUnknown(token);
        LatexAmbiguities.refuseScientificNumber(token, names);
    }

    /** A bracket with all up to the one that closes it. The plain parser sees to it that the two match. */
    private List<Token> enclosed(TexNode open) {
        boolean outer = inBars;
        inBars = open.is("|");
        List<Token> content = new ArrayList<>();
        while (in.hasNext() && !closes(in.peek(), content)) {
            append(content);
        }
        inBars = outer;
        List<String> fence = FENCES.get(open.token().text());
        if (fence == null) {
            return concat(
                    List.of(open.token()),
                    content,
                    in.peek().token().closes() ? List.of(in.take().token()) : List.of());
        }
        if (!in.accept(fence.get(1))) {
            throw open.token().fault("this bracket is never closed; add " + fence.get(1));
        }
        return call(open, fence.get(0), content);
    }

    private boolean closes(TexNode node, List<Token> content) {
        if (node.is("|")) {
            return inBars
                    && !content.isEmpty()
                    && !content.get(content.size() - 1).isOneOf("+-*/");
        }
        return node.token().closes() || CLOSERS.contains(node.token().text());
    }

    private boolean beginsFactor(TexNode node) {
        return (node.isWord() && !node.is("in") && !(node.is("from") && !names.declares("from")))
                || node.token().kind() == Token.Kind.NUMBER
                || node.token().opens()
                || !node.parts().isEmpty()
                || (FENCES.containsKey(node.token().text()) && !(inBars && node.is("|")));
    }

    private List<Token> raised(TexNode node, List<Token> base) {
        if (!in.peek().is("^")) {
            return base;
        }
        TexNode caret = in.peek();
        List<Token> exponent = exponent();
        if (node.is(TexNode.FRACTION)) {
            throw caret.token()
                    .fault("this can be a power of the fraction or of its numerator;"
                            + " put the fraction in brackets, or the power inside it");
        }
        if (node.is("e") && !text(exponent).matches("\\(*-?[\\d.]+\\)*")) {
            throw node.token()
                    .fault("e is a name of this model, so this can be a power of that or the exponential;"
                            + " write (e)^{...} for the one, and \\exp(...) or \\mathrm{e}^{...} for the other");
        }
        skipTimeOf(node);
        return power(caret, concat(base, timeOf(node)), exponent);
    }

    /** The {@code (t)} of a variable, which follows the power in {@code x^2(t)}. */
    private List<Token> timeOf(TexNode variable) {
        boolean timed = names.isVariable(variable.token().text())
                && in.peek().is("(")
                && in.peek(1).token().isOneOf("nt")
                && (in.peek(2).is(")") || in.peek(2).token().isOneOf("+-"))
                && (in.peek(1).is("t") || !names.declares("n") || in.peek(2).is(")"));
        return timed ? enclosed(in.take()) : List.of();
    }

    /** What follows a caret, which is taken too. */
    private List<Token> exponent() {
        TexNode caret = in.take();
        TexNode node = in.take();
        LatexAmbiguities.refuseUnclearExponent(node);
        if (!beginsFactor(node) || isFunction(node) || node.is(LatexNames.EULER)) {
            refuseUnknown(node.token());
            throw caret.token().fault("put the whole exponent in braces, as in x^{-1}");
        }
        List<Token> exponent = node.is(TexNode.GROUP) ? inner(node.parts().get(0)) : atom(node);
        if (in.peek().is("^")) {
            throw in.peek().token().fault(bothReadings("(a^b)^c", "a^{b^c}"));
        }
        return exponent;
    }

    private List<Token> exponential(TexNode e) {
        if (!in.peek().is("^")) {
            return call(e, "exp", List.of(e.as(Token.Kind.NUMBER, "1").token()));
        }
        boolean bare = in.peek(1).isWord();
        List<Token> exponent = exponent();
        if (bare && in.peek().isWord()) {
            String factor = in.peek().text();
            throw e.token()
                    .fault(bothReadings("e^{" + text(exponent) + "} " + factor, "e^{" + text(exponent) + factor + "}"));
        }
        return call(e, "exp", exponent);
    }

    private boolean isFunction(TexNode node) {
        String name = node.token().text();
        return node.isWord() && !names.declares(name) && (Builtins.named(name).isPresent() || name.matches("log_\\d+"));
    }

    /** {@code \sin(x)}, {@code \sin x}, {@code \sin^2 x} or {@code \log_2 x}. */
    private List<Token> function(TexNode node) {
        String name = node.token().text();
        List<Token> exponent = in.peek().is("^") ? exponent() : List.of();
        if (text(exponent).equals("-1")) {
            throw node.token().fault(bothReadings("the inverse function, such as \\arcsin,", "1/\\" + name + "(...)"));
        }
        List<Token> argument = argument(node);
        List<Token> value;
        if (name.startsWith("log_") && !name.equals("log_10")) {
            Token base =
                    node.as(Token.Kind.NUMBER, name.substring("log_".length())).token();
            value = quotient(node, call(node, "log", argument), call(node, "log", List.of(base)));
        } else {
            value = call(node, name.replace("_", ""), argument);
        }
        return exponent.isEmpty() ? value : power(node, value, exponent);
    }

    /** Without brackets an argument is one factor, and only another function may follow it. */
    private List<Token> argument(TexNode function) {
        String name = "\\" + function.text();
        if (!beginsFactor(in.peek())) {
            throw function.token().fault(name + " lacks its argument; write " + name + "(...)");
        }
        if (in.peek().is(TexNode.GROUP)) {
            return withoutBrackets(inner(in.take().parts().get(0)));
        }
        if (in.peek().token().opens()) {
            return withoutBrackets(enclosed(in.take()));
        }
        TexNode first = in.peek();
        List<Token> argument = concat(factor(), timeOf(first));
        if (in.peek().is("/") || (beginsFactor(in.peek()) && !isFunction(in.peek()))) {
            String more = in.peek().is("/")
                    ? "/" + in.peek(1).text()
                    : " " + in.peek().text();
            throw in.peek()
                    .token()
                    .fault(bothReadings(
                            name + "(" + text(argument) + ")" + more, name + "(" + text(argument) + more + ")"));
        }
        return argument;
    }
}
