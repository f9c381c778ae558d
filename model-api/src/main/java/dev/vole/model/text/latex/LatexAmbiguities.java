package dev.vole.model.text.latex;

import dev.vole.model.text.syntax.Token;

/** Refuses numbers that LaTeX prints so that they can be read in two ways, and names both. */
final class LatexAmbiguities {
    private LatexAmbiguities() {}

    /** A whole number before a fraction of whole numbers can be a sum or a product. */
    static void refuseMixedNumber(Token last, TexNode node) {
        if (node.is(TexNode.FRACTION)
                && last.text().matches("\\d+")
                && node.text().matches("\\d+/\\d+")) {
            throw node.token()
                    .fault(bothReadings(last.text() + " + " + node.text(), last.text() + " \\cdot " + node.text()));
        }
    }

    /** A bare exponent of several digits is printed otherwise than typed, and one in brackets can be a label. */
    static void refuseUnclearExponent(TexNode node) {
        String text = node.text();
        if (node.token().kind() == Token.Kind.NUMBER && text.length() > 1) {
            throw node.token()
                    .fault(bothReadings("^{" + text + "}", "^{" + text.charAt(0) + "} \\cdot " + text.substring(1)));
        }
        if (node.is(TexNode.GROUP) && text.matches("\\(\\d+\\)")) {
            throw node.token()
                    .fault(
                            "this can be a power or a label; write a power without brackets, and a label as a subscript");
        }
    }

    /** Where e is a name, {@code 2e-3} can hold it. */
    static void refuseScientificNumber(Token token, LatexNames names) {
        if (token.kind() == Token.Kind.NUMBER && token.text().matches(".*e[-+].*") && names.declares("e")) {
            String[] sides = token.text().split("e", -1);
            throw token.fault(bothReadings(sides[0] + " \\times 10^{" + sides[1] + "}", sides[0] + " e " + sides[1]));
        }
    }

    static String bothReadings(String one, String other) {
        return "this can be read as " + one + " or as " + other + "; write one of those";
    }
}
