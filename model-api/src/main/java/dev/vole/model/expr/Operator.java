package dev.vole.model.expr;

import java.util.Locale;

/** What a node of the expression graph computes. Each function has the meaning of its namesake in {@link Math}. */
public enum Operator {
    /** A number. */
    CONSTANT,
    /** A variable or parameter. */
    SYMBOL,
    /** {@code a + b}. */
    ADD,
    /** {@code a - b}. */
    SUBTRACT,
    /** {@code a * b}. */
    MULTIPLY,
    /** {@code a / b}. */
    DIVIDE,
    /** {@code -a}. */
    NEGATE,
    /** {@code a ^ b}. */
    POW,
    /** The smaller of two values. */
    MIN,
    /** The larger of two values. */
    MAX,
    /** The absolute value. */
    ABS,
    /** The largest whole number not above the operand. */
    FLOOR,
    /** The square root. */
    SQRT,
    /** The exponential. */
    EXP,
    /** {@code exp(a) - 1}, without cancellation near 0. */
    EXPM1,
    /** The natural logarithm. */
    LOG,
    /** The logarithm to base 10. */
    LOG10,
    /** The sine. */
    SIN,
    /** The cosine. */
    COS,
    /** The tangent. */
    TAN,
    /** The inverse sine. */
    ASIN,
    /** The inverse cosine. */
    ACOS,
    /** The inverse tangent. */
    ATAN,
    /** The hyperbolic sine. */
    SINH,
    /** The hyperbolic cosine. */
    COSH,
    /** The hyperbolic tangent. */
    TANH,
    /** Of operands {@code c, a, b}: {@code a} where {@code c >= 0}, else {@code b}. */
    SELECT,
    /** A vector: the solution of a linear system, whose operands are the matrix by rows and then the right side. */
    LINEAR_SOLVE,
    /** A vector: the value of an {@link ImplicitFunction} at the operands. */
    ROOT,
    /** One entry of a vector. */
    COMPONENT,
    /** A vector: the values of a {@link VectorFunction} at the operands. */
    CALL;

    /** {@return the name of this function in the model language and in {@link Math}} */
    public String functionName() {
        return name().toLowerCase(Locale.ROOT);
    }

    double apply(double... x) {
        return switch (this) {
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case NEGATE -> -x[0];
            case POW -> Math.pow(x[0], x[1]);
            case MIN -> Math.min(x[0], x[1]);
            case MAX -> Math.max(x[0], x[1]);
            case ABS -> Math.abs(x[0]);
            case FLOOR -> Math.floor(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case EXP -> Math.exp(x[0]);
            case EXPM1 -> Math.expm1(x[0]);
            case LOG -> Math.log(x[0]);
            case LOG10 -> Math.log10(x[0]);
            case SIN -> Math.sin(x[0]);
            case COS -> Math.cos(x[0]);
            case TAN -> Math.tan(x[0]);
            case ASIN -> Math.asin(x[0]);
            case ACOS -> Math.acos(x[0]);
            case ATAN -> Math.atan(x[0]);
            case SINH -> Math.sinh(x[0]);
            case COSH -> Math.cosh(x[0]);
            case TANH -> Math.tanh(x[0]);
            case SELECT -> Double.isNaN(x[0]) ? x[0] : x[0] >= 0 ? x[1] : x[2];
            case CONSTANT, SYMBOL, LINEAR_SOLVE, ROOT, COMPONENT, CALL ->
                throw new IllegalArgumentException(this + " is not a function of numbers; compile a kernel");
        };
    }
}
