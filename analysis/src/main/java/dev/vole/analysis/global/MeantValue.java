package dev.vole.analysis.global;

import dev.vole.analysis.algebra.FunctionField;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** The rational number that a double stands for. One with many digits was computed, and is not itself the value meant. */
final class MeantValue {
    /** A decimal with up to this many digits is taken as it was typed. */
    private static final int TYPED_DIGITS = 12;

    /** The relative error that a short computation may have left in a longer one. */
    static final double ROUNDING = 1e-15;

    /** A fraction is that near by no accident if its numerator times its denominator has at most this many bits. */
    private static final int FRACTION_BITS = 30;

    private MeantValue() {}

    /** A short decimal, or a simple fraction such as 1/3; nothing for a number such as the root of 2. */
    static Optional<BigFraction> of(double value) {
        if (BigDecimal.valueOf(value).stripTrailingZeros().precision() <= TYPED_DIGITS) {
            return Optional.of(FunctionField.decimal(value));
        }
        return Optional.of(VerifiedEquilibrium.convergent(new BigFraction(value), ROUNDING))
                .filter(near ->
                        near.getNumerator().multiply(near.getDenominator()).bitLength() <= FRACTION_BITS);
    }
}
