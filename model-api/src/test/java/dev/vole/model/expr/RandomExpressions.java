package dev.vole.model.expr;

import dev.vole.model.text.ModelReader;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded random formulas in x and y. */
public final class RandomExpressions {
    public static final Expr X = Expr.symbol("x");
    public static final Expr Y = Expr.symbol("y");
    public static final List<Expr> INPUTS = List.of(X, Y);

    private RandomExpressions() {}

    /** Any operator, so with poles, kinks and undefined regions. */
    public static Expr any(Random random, int depth) {
        if (depth == 0) {
            return leaf(random);
        }
        List<Operator> operators =
                List.copyOf(EnumSet.range(Operator.ADD, random.nextBoolean() ? Operator.POW : Operator.SELECT));
        Operator operator = operators.get(random.nextInt(operators.size()));
        int arity = operator == Operator.SELECT
                ? 3
                : operator != Operator.NEGATE && operator.compareTo(Operator.MAX) <= 0 ? 2 : 1;
        return Expr.of(
                operator,
                Stream.generate(() -> any(random, random.nextInt(depth)))
                        .limit(arity)
                        .toArray(Expr[]::new));
    }

    /** Analytic and of moderate size everywhere. */
    public static Expr smooth(Random random, int depth) {
        if (depth == 0) {
            return leaf(random);
        }
        Expr a = smooth(random, depth - 1);
        Expr b = smooth(random, random.nextInt(depth));
        Expr small = Expr.of(Operator.SIN, a).over(Expr.constant(2));
        Expr positive = Expr.ONE.plus(small);
        List<Operator> functions = List.copyOf(EnumSet.range(Operator.SQRT, Operator.TANH));
        return switch (random.nextInt(7)) {
            case 0 -> a.plus(b);
            case 1 -> a.minus(b);
            case 2 -> a.times(b);
            case 3 -> b.over(positive);
            case 4 -> positive.pow(Expr.of(Operator.COS, b));
            default -> Expr.of(functions.get(random.nextInt(functions.size())), positive.over(Expr.constant(2)));
        };
    }

    private static Expr leaf(Random random) {
        return switch (random.nextInt(6)) {
            case 0, 1 -> X;
            case 2, 3 -> Y;
            case 4 -> Expr.constant(random.nextInt(7) - 3);
            default -> Expr.constant(Math.rint(200 * random.nextGaussian()) / 100);
        };
    }

    /** A typed formula in the same two symbols. */
    public static Expr formula(String text) {
        return ModelReader.formula(text, List.of("x", "y"));
    }

    public static double at(Expr expr, double x, double y) {
        return expr.evaluate(Map.of("x", x, "y", y));
    }
}
