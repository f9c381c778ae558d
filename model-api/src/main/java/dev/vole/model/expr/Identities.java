package dev.vole.model.expr;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The simplifications made as a node is built. None rounds, and each moves a minus sign outward. */
final class Identities {
    private Identities() {}

    static Expr apply(Operator operator, List<Expr> operands) {
        if (operands.size() != arity(operator)) {
            throw new IllegalArgumentException(operator + " cannot take " + operands.size() + " operands");
        }
        Expr simpler = operands.stream().allMatch(operand -> operand.is(Operator.CONSTANT))
                ? foldExactly(
                        operator, operands.stream().mapToDouble(Expr::value).toArray())
                : null;
        if (simpler == null) {
            simpler = simplify(operator, operands.get(0), operands.get(operands.size() - 1), operands);
        }
        return simpler != null ? simpler : Expr.node(operator, operands, "");
    }

    private static int arity(Operator operator) {
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POW, MIN, MAX -> 2;
            case SELECT -> 3;
            case CONSTANT, SYMBOL, LINEAR_SOLVE, ROOT, COMPONENT, CALL ->
                throw new IllegalArgumentException(operator + " has its own factory method");
            default -> 1;
        };
    }

    private static @Nullable Expr simplify(Operator operator, Expr a, Expr b, List<Expr> operands) {
        return switch (operator) {
            case ADD -> a.isZero() ? b : b.isZero() ? a : isNegated(b) ? a.minus(b.negate()) : null;
            case SUBTRACT -> difference(a, b);
            case MULTIPLY -> product(a, b);
            case DIVIDE -> quotient(a, b);
            case NEGATE -> a.is(Operator.NEGATE) ? a.operand(0) : null;
            case POW -> b.isZero() || a.equals(Expr.ONE) ? Expr.ONE : b.equals(Expr.ONE) ? a : null;
            case MIN, MAX -> a.equals(b) ? a : null;
            case SELECT -> choice(a, operands.get(1), b);
            default -> null;
        };
    }

    private static @Nullable Expr difference(Expr a, Expr b) {
        if (a.equals(b)) {
            return Expr.ZERO;
        }
        return b.isZero() ? a : a.isZero() ? b.negate() : isNegated(b) ? a.plus(b.negate()) : null;
    }

    private static @Nullable Expr product(Expr a, Expr b) {
        if (a.isZero() || b.isZero()) {
            return Expr.ZERO;
        }
        return a.equals(Expr.ONE) ? b : b.equals(Expr.ONE) ? a : signOutside(Operator.MULTIPLY, a, b);
    }

    private static @Nullable Expr quotient(Expr a, Expr b) {
        return b.equals(Expr.ONE) || (a.isZero() && !b.isZero()) ? a : signOutside(Operator.DIVIDE, a, b);
    }

    private static @Nullable Expr signOutside(Operator operator, Expr a, Expr b) {
        if (isNegated(a)) {
            return Expr.of(operator, a.negate(), b).negate();
        }
        return isNegated(b) ? Expr.of(operator, a, b.negate()).negate() : null;
    }

    private static @Nullable Expr choice(Expr test, Expr yes, Expr no) {
        if (test.is(Operator.CONSTANT)) {
            return test.value() >= 0 ? yes : no;
        }
        return yes.equals(no) ? yes : null;
    }

    static boolean isNegated(Expr expr) {
        return expr.is(Operator.NEGATE) || (expr.is(Operator.CONSTANT) && expr.value() < 0);
    }

    /** The value of an operation on numbers, if a double holds it with no rounding. */
    private static @Nullable Expr foldExactly(Operator operator, double[] x) {
        double result = operator.apply(x);
        if (!Double.isFinite(result)) {
            return null;
        }
        BigDecimal a = new BigDecimal(x[0]);
        BigDecimal b = new BigDecimal(x[x.length - 1]);
        BigDecimal rounded = new BigDecimal(result);
        boolean exact =
                switch (operator) {
                    case ADD -> a.add(b).compareTo(rounded) == 0;
                    case SUBTRACT -> a.subtract(b).compareTo(rounded) == 0;
                    case MULTIPLY -> a.multiply(b).compareTo(rounded) == 0;
                    // 1/2 reads better than 0.5 beside 1/3, so only whole quotients fold.
                    case DIVIDE -> isWhole(result) && rounded.multiply(b).compareTo(a) == 0;
                    case POW -> x[0] == 0 || (isWhole(x[0]) && isWhole(x[1]) && x[1] >= 0 && isWhole(result));
                    case NEGATE, MIN, MAX, ABS, FLOOR, SELECT -> true;
                    default -> (x[0] == 0 || x[0] == 1) && isWhole(result);
                };
        return exact ? Expr.constant(result) : null;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 0x1p53;
    }
}
