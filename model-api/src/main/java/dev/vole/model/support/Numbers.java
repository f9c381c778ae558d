package dev.vole.model.support;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final int READABLE_DIGITS = 6;

    private Numbers() {}

    /** {@return a short decimal that reads back as the same double} */
    public static String exact(double value) {
        return Double.isFinite(value) ? format(BigDecimal.valueOf(value)) : nonFinite(value);
    }

    /** {@return the value to six significant digits} */
    public static String brief(double value) {
        return rounded(value, READABLE_DIGITS);
    }

    /** {@return the value to the given number of significant digits, with no trailing zeros} */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? format(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : nonFinite(value);
    }

    /** {@return the nearest number with the given count of significant digits} */
    public static double round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    private static String nonFinite(double value) {
        return Double.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
    }

    private static String format(BigDecimal value) {
        BigDecimal digits = value.stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? digits.toPlainString()
                : digits.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
