package dev.vole.model.text.syntax;

import static dev.vole.model.expr.Expr.ONE;
import static dev.vole.model.expr.Expr.ZERO;
import static java.util.Objects.requireNonNull;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The functions that the model language knows. */
public final class Builtins {
    public record Builtin(int arity, Function<List<Expr>, Expr> body) {}

    private static final Expr TWO = Expr.constant(2);
    private static final Map<String, Builtin> FUNCTIONS = new TreeMap<>();

    static {
        for (Operator operator : EnumSet.range(Operator.ABS, Operator.TANH)) {
            unary(operator.functionName(), x -> Expr.of(operator, x));
        }
        binary("min", (a, b) -> Expr.of(Operator.MIN, a, b));
        binary("max", (a, b) -> Expr.of(Operator.MAX, a, b));
        binary("mod", (a, b) -> a.minus(b.times(Expr.of(Operator.FLOOR, a.over(b)))));
        binary("atan2", Builtins::angle);
        unary("ln", Builtins::log);
        unary("heav", x -> Expr.of(Operator.SELECT, x, ONE, ZERO));
        unary("sign", x -> Expr.of(Operator.SELECT, x, Expr.of(Operator.SELECT, x.negate(), ZERO, ONE), ONE.negate()));
        unary("sec", x -> ONE.over(Expr.of(Operator.COS, x)));
        unary("csc", x -> ONE.over(Expr.of(Operator.SIN, x)));
        unary("cot", x -> Expr.of(Operator.COS, x).over(Expr.of(Operator.SIN, x)));
        unary("sech", x -> ONE.over(Expr.of(Operator.COSH, x)));
        unary("csch", x -> ONE.over(Expr.of(Operator.SINH, x)));
        unary("coth", x -> ONE.over(Expr.of(Operator.TANH, x)));
        unary(
                "asinh",
                x -> Expr.of(Operator.SELECT, x, asinh(x), asinh(x.negate()).negate()));
        unary("acosh", x -> log(x.plus(Expr.of(Operator.SQRT, x.pow(2).minus(ONE)))));
        unary("atanh", x -> log(ONE.plus(x).over(ONE.minus(x))).over(TWO));
        for (String inverse : List.of("sin", "cos", "tan", "sinh", "cosh", "tanh")) {
            FUNCTIONS.put("arc" + inverse, requireNonNull(FUNCTIONS.get("a" + inverse)));
        }
    }

    private Builtins() {}

    public static Optional<Builtin> named(String name) {
        return Optional.ofNullable(FUNCTIONS.get(name));
    }

    public static Set<String> names() {
        return FUNCTIONS.keySet();
    }

    /** The angle of the point (x, y), from whichever quotient is at most 1 in size. */
    private static Expr angle(Expr y, Expr x) {
        Expr half = Expr.of(
                Operator.SELECT,
                y,
                Expr.constant(Math.PI),
                Expr.constant(Math.PI).negate());
        Expr flat = Expr.of(Operator.ATAN, y.over(x)).plus(Expr.of(Operator.SELECT, x, ZERO, half));
        Expr steep = half.over(TWO).minus(Expr.of(Operator.ATAN, x.over(y)));
        Expr width = Expr.of(Operator.ABS, x);
        Expr height = Expr.of(Operator.ABS, y);
        return Expr.of(
                Operator.SELECT,
                width.plus(height).negate(),
                ZERO,
                Expr.of(Operator.SELECT, width.minus(height), flat, steep));
    }

    private static Expr log(Expr x) {
        return Expr.of(Operator.LOG, x);
    }

    /** For x of at least 0, where the sum does not cancel. */
    private static Expr asinh(Expr x) {
        return log(x.plus(Expr.of(Operator.SQRT, x.pow(2).plus(ONE))));
    }

    private static void unary(String name, UnaryOperator<Expr> body) {
        FUNCTIONS.put(name, new Builtin(1, x -> body.apply(x.get(0))));
    }

    private static void binary(String name, BinaryOperator<Expr> body) {
        FUNCTIONS.put(name, new Builtin(2, x -> body.apply(x.get(0), x.get(1))));
    }
}
