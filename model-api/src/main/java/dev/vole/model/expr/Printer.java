package dev.vole.model.expr;

import java.util.List;
import java.util.stream.Collectors;

/** Prints an expression with the fewest brackets that keep its meaning. */
final class Printer {
    private enum Binding {
        SUM,
        NEGATION,
        PRODUCT,
        POWER,
        ATOM
    }

    private record Printed(String text, Binding binding) {}

    private final Notation notation;

    private Printer(Notation notation) {
        this.notation = notation;
    }

    static String print(Expr expr, Notation notation) {
        return Graph.<Printed>fold(List.of(expr), new Printer(notation)::print)
                .get(0)
                .text();
    }

    private Printed print(Expr node, List<Printed> parts) {
        return switch (node.operator()) {
            case CONSTANT -> number(node.value());
            case SYMBOL -> new Printed(notation.symbol(node.name()), Binding.ATOM);
            case ADD -> sum(parts.get(0), parts.get(1).text());
            case SUBTRACT -> sum(parts.get(0), "-" + atLeast(Binding.PRODUCT, parts.get(1)));
            case NEGATE -> new Printed("-" + atLeast(Binding.PRODUCT, parts.get(0)), Binding.NEGATION);
            case MULTIPLY ->
                new Printed(
                        notation.product(
                                atLeast(Binding.PRODUCT, parts.get(0)), atLeast(Binding.PRODUCT, parts.get(1))),
                        Binding.PRODUCT);
            case DIVIDE ->
                new Printed(
                        notation.quotient(inline(Binding.PRODUCT, parts.get(0)), inline(Binding.POWER, parts.get(1))),
                        Binding.PRODUCT);
            case POW ->
                new Printed(
                        notation.power(atLeast(Binding.ATOM, parts.get(0)), inline(Binding.ATOM, parts.get(1))),
                        Binding.POWER);
            case SELECT ->
                new Printed(
                        notation.choice(
                                parts.get(0).text(),
                                parts.get(1).text(),
                                parts.get(2).text()),
                        Binding.ATOM);
            case CALL ->
                new Printed(
                        notation.symbol(node.callee().name())
                                + notation.bracket(
                                        parts.stream().map(Printed::text).collect(Collectors.joining(", "))),
                        Binding.ATOM);
            case COMPONENT -> new Printed(parts.get(0).text() + "[" + node.index() + "]", Binding.ATOM);
            default ->
                new Printed(
                        notation.call(
                                node.operator(),
                                parts.stream().map(Printed::text).toList()),
                        Binding.ATOM);
        };
    }

    private Printed number(double value) {
        String text = notation.number(value);
        return new Printed(text, value < 0 ? Binding.NEGATION : text.contains(" ") ? Binding.PRODUCT : Binding.ATOM);
    }

    private static Printed sum(Printed left, String right) {
        return new Printed(
                left.text() + (right.startsWith("-") ? " - " + right.substring(1) : " + " + right), Binding.SUM);
    }

    private String inline(Binding needed, Printed part) {
        return notation.isStacked() ? part.text() : atLeast(needed, part);
    }

    private String atLeast(Binding needed, Printed part) {
        return part.binding().compareTo(needed) < 0 ? notation.bracket(part.text()) : part.text();
    }
}
