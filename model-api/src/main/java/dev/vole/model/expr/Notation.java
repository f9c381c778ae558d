package dev.vole.model.expr;

import java.util.List;

/** How one language writes the pieces of a formula; {@link Printer} decides where brackets go. */
interface Notation {
    String number(double value);

    String symbol(String name);

    String bracket(String inner);

    String product(String left, String right);

    String quotient(String numerator, String denominator);

    /** Whether a quotient and an exponent are set apart by their layout, and so need no brackets. */
    boolean isStacked();

    String power(String base, String exponent);

    String call(Operator function, List<String> arguments);

    String choice(String test, String yes, String no);
}
