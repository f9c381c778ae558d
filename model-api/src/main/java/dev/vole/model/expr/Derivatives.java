package dev.vole.model.expr;

import static dev.vole.model.expr.Expr.ONE;
import static dev.vole.model.expr.Expr.ZERO;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Exact derivatives, as expressions. Apply them again for any order.
 *
 * <p>At a kink of {@code abs}, {@code min} or {@code max} the derivative is that of one side.
 */
public final class Derivatives {
    private Derivatives() {}

    /**
     * {@return the Jacobian matrix by rows: entry {@code i * variables.size() + j} is df_i/dx_j}
     *
     * @param functions the functions f, one for each row
     * @param variables the symbols x, one for each column
     */
    public static List<Expr> jacobian(List<Expr> functions, List<Expr> variables) {
        List<List<Expr>> columns = variables.stream()
                .map(variable -> along(functions, Map.of(variable, ONE)))
                .toList();
        return IntStream.range(0, functions.size())
                .boxed()
                .flatMap(row -> columns.stream().map(column -> column.get(row)))
                .toList();
    }

    /**
     * {@return each function's rate of change when the symbols move at the given velocities}
     *
     * @param functions the expressions to differentiate
     * @param velocities the rate of each symbol that moves; the others are held fixed
     */
    public static List<Expr> along(List<Expr> functions, Map<Expr, Expr> velocities) {
        return Graph.fold(functions, (node, rates) -> {
            if (node.is(Operator.SYMBOL)) {
                return velocities.getOrDefault(node, ZERO);
            }
            return rates.stream().allMatch(Expr::isZero) ? ZERO : chainRule(node, rates);
        });
    }

    private static Expr chainRule(Expr f, List<Expr> rates) {
        Expr a = f.operand(0);
        Expr b = f.operand(rates.size() - 1);
        Expr da = rates.get(0);
        Expr db = rates.get(rates.size() - 1);
        return switch (f.operator()) {
            case ADD -> da.plus(db);
            case SUBTRACT -> da.minus(db);
            case MULTIPLY -> da.times(b).plus(a.times(db));
            case DIVIDE -> da.minus(f.times(db)).over(b);
            case NEGATE -> da.negate();
            case POW ->
                b.times(a.pow(b.minus(ONE))).times(da).plus(byExponent(f).times(db));
            case MIN -> Expr.of(Operator.SELECT, b.minus(a), da, db);
            case MAX -> Expr.of(Operator.SELECT, a.minus(b), da, db);
            case ABS -> Expr.of(Operator.SELECT, a, da, da.negate());
            case FLOOR, CONSTANT, SYMBOL -> ZERO;
            case SQRT -> da.over(Expr.constant(2).times(f));
            case EXP -> f.times(da);
            case EXPM1 -> Expr.of(Operator.EXP, a).times(da);
            case LOG -> da.over(a);
            case LOG10 -> da.over(a.times(Expr.of(Operator.LOG, Expr.constant(10))));
            case SIN -> Expr.of(Operator.COS, a).times(da);
            case COS -> Expr.of(Operator.SIN, a).times(da).negate();
            case TAN -> ONE.plus(f.pow(2)).times(da);
            case ASIN -> da.over(Expr.of(Operator.SQRT, ONE.minus(a.pow(2))));
            case ACOS -> da.over(Expr.of(Operator.SQRT, ONE.minus(a.pow(2)))).negate();
            case ATAN -> da.over(ONE.plus(a.pow(2)));
            case SINH -> Expr.of(Operator.COSH, a).times(da);
            case COSH -> Expr.of(Operator.SINH, a).times(da);
            case TANH -> ONE.minus(f.pow(2)).times(da);
            case SELECT -> Expr.of(Operator.SELECT, a, rates.get(1), db);
            case COMPONENT -> Vectors.component(da, f.index());
            case LINEAR_SOLVE -> ofLinearSolve(f, rates);
            case ROOT -> ofRoot(f, rates);
            case CALL -> ofCall(f, rates);
        };
    }

    /** d(a^b)/db = a^b log a, with its limit 0 at an extinct population a = 0. */
    private static Expr byExponent(Expr power) {
        Expr base = power.operand(0);
        return Expr.of(Operator.SELECT, base.negate(), ZERO, power.times(Expr.of(Operator.LOG, base)));
    }

    /** From A y = b: A dy = db - dA y. */
    private static Expr ofLinearSolve(Expr solution, List<Expr> rates) {
        int n = Vectors.length(solution);
        List<Expr> y = Vectors.components(solution);
        List<Expr> moved = Vectors.multiply(rates.subList(0, n * n), y);
        List<Expr> right = IntStream.range(0, n)
                .mapToObj(i -> rates.get(n * n + i).minus(moved.get(i)))
                .toList();
        return Vectors.linearSolve(solution.operands().subList(0, n * n), right);
    }

    private static Expr ofCall(Expr call, List<Expr> rates) {
        List<Integer> moving = IntStream.range(0, rates.size())
                .filter(k -> !rates.get(k).isZero())
                .boxed()
                .toList();
        return Expr.node(
                Operator.CALL,
                Graph.concat(call.operands(), moving.stream().map(rates::get).toList()),
                call.callee().derivative(moving));
    }

    /** From G(y, s) = 0: G_y dy = -G_s ds. */
    private static Expr ofRoot(Expr root, List<Expr> rates) {
        ImplicitFunction function = root.function();
        List<Expr> slots = Graph.auxiliaries("rate", rates.size());
        Map<Expr, Expr> point = Graph.pairs(
                Graph.concat(Graph.concat(function.unknowns(), function.arguments()), slots),
                Graph.concat(Graph.concat(Vectors.components(root), root.operands()), rates));
        List<Expr> right = along(function.residuals(), Graph.pairs(function.arguments(), slots)).stream()
                .map(Expr::negate)
                .toList();
        List<Expr> matrix = jacobian(function.residuals(), function.unknowns());
        return Vectors.linearSolve(Graph.substitute(matrix, point), Graph.substitute(right, point));
    }
}
