package dev.vole.analysis.algebra;

import dev.vole.model.expr.Expr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;

/** The rational number that a double stands for. One with many digits was computed, and is not itself the value meant. */
public final class MeantValue {
    /** A decimal with up to this many digits is taken as it was typed. */
    private static final int TYPED_DIGITS = 12;

    /** The relative error that a short computation may have left in a longer one. */
    public static final double ROUNDING = 1e-15;

    /** A fraction is that near by no accident if its numerator times its denominator has at most this many bits. */
    private static final int FRACTION_BITS = 30;

    private MeantValue() {}

    /** {@return a short decimal, or a simple fraction such as 1/3; nothing for a number such as the root of 2} */
    public static Optional<BigFraction> of(double value) {
        if (BigDecimal.valueOf(value).stripTrailingZeros().precision() <= TYPED_DIGITS) {
            return Optional.of(FunctionField.decimal(value));
        }
        return Optional.of(convergent(new BigFraction(value), ROUNDING))
                .filter(near ->
                        near.getNumerator().multiply(near.getDenominator()).bitLength() <= FRACTION_BITS);
    }

    /** {@return the first convergent of a number's continued fraction that is within a relative tolerance of it} */
    public static BigFraction convergent(BigFraction value, double tolerance) {
        BigFraction allowed = value.abs().multiply(new BigFraction(tolerance));
        BigInteger[] above = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] below = {BigInteger.ONE, BigInteger.ZERO};
        BigFraction rest = value;
        while (true) {
            BigInteger whole = rest.getNumerator().divide(rest.getDenominator());
            above = new BigInteger[] {above[1], whole.multiply(above[1]).add(above[0])};
            below = new BigInteger[] {below[1], whole.multiply(below[1]).add(below[0])};
            BigFraction convergent = new BigFraction(above[1], below[1]);
            if (convergent.subtract(value).abs().compareTo(allowed) <= 0) {
                return convergent;
            }
            rest = rest.subtract(whole).reciprocal();
        }
    }

    /** {@return the value of a formula in some numbers, which is exact but for the values of calls and irrational numbers} */
    public static BigFraction ofFormula(Expr formula, Map<String, Double> values) {
        IntFunction<BigFraction> operand = i -> ofFormula(formula.operand(i), values);
        return switch (formula.operator()) {
            case ADD -> operand.apply(0).add(operand.apply(1));
            case SUBTRACT -> operand.apply(0).subtract(operand.apply(1));
            case MULTIPLY -> operand.apply(0).multiply(operand.apply(1));
            case DIVIDE -> operand.apply(0).divide(operand.apply(1));
            case NEGATE -> operand.apply(0).negate();
            default -> {
                double value = formula.evaluate(values);
                if (!Double.isFinite(value)) {
                    throw new ArithmeticException(formula + " has no finite value");
                }
                yield of(value).orElseGet(() -> FunctionField.decimal(value));
            }
        };
    }
}
