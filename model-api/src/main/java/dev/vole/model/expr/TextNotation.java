package dev.vole.model.expr;

import dev.vole.model.support.Numbers;
import java.util.List;

/** The model language. */
final class TextNotation implements Notation {
    @Override
    public String number(double value) {
        return value == Math.PI ? "pi" : Numbers.exact(value);
    }

    @Override
    public String symbol(String name) {
        return name;
    }

    @Override
    public String bracket(String inner) {
        return "(" + inner + ")";
    }

    @Override
    public String product(String left, String right) {
        return left + "*" + right;
    }

    @Override
    public String quotient(String numerator, String denominator) {
        return numerator + "/" + denominator;
    }

    @Override
    public boolean isStacked() {
        return false;
    }

    @Override
    public String power(String base, String exponent) {
        return base + "^" + exponent;
    }

    @Override
    public String call(Operator function, List<String> arguments) {
        return function.functionName() + bracket(String.join(", ", arguments));
    }

    @Override
    public String choice(String test, String yes, String no) {
        return "if(" + test + " >= 0, " + yes + ", " + no + ")";
    }
}
