package dev.vole.model.expr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Linear algebra on expressions. A matrix is a list of its entries by rows. */
public final class Vectors {
    /** Up to this size Cramer's rule gives formulas short enough to print, bound and vectorise. */
    private static final int LARGEST_CLOSED_FORM = 3;

    private Vectors() {}

    /**
     * {@return the product of a matrix and a vector}
     *
     * @param matrix the entries by rows, each row as long as the vector
     * @param vector the column on its right
     * @throws ArithmeticException if the vector is empty
     */
    public static List<Expr> multiply(List<Expr> matrix, List<Expr> vector) {
        int n = vector.size();
        return IntStream.range(0, matrix.size() / n)
                .mapToObj(i -> dot(matrix.subList(i * n, (i + 1) * n), vector))
                .toList();
    }

    /**
     * {@return the sum of the products of corresponding entries}
     *
     * @param first one vector
     * @param second another of the same length
     * @throws IndexOutOfBoundsException if the second is the shorter
     */
    public static Expr dot(List<Expr> first, List<Expr> second) {
        return Expr.sum(combine(first, second, Expr::times));
    }

    /**
     * {@return an operation applied to corresponding entries}
     *
     * @param first the left operands
     * @param second as many right operands
     * @param operation gives an entry of the result from one of each
     * @throws IndexOutOfBoundsException if the second is the shorter
     */
    public static List<Expr> combine(List<Expr> first, List<Expr> second, BinaryOperator<Expr> operation) {
        return IntStream.range(0, first.size())
                .mapToObj(i -> operation.apply(first.get(i), second.get(i)))
                .toList();
    }

    /**
     * {@return the solution of a square linear system: a formula when small, else a node solved with pivoting}
     *
     * @param matrix the n by n entries by rows; where it is singular the solution has no finite value
     * @param right the n entries of the right side
     */
    public static List<Expr> solve(List<Expr> matrix, List<Expr> right) {
        int n = right.size();
        if (n > LARGEST_CLOSED_FORM) {
            return components(linearSolve(matrix, right));
        }
        List<Expr> solution = new ArrayList<>();
        for (int column = 0; column < n; column++) {
            List<Expr> replaced = new ArrayList<>(matrix);
            for (int row = 0; row < n; row++) {
                replaced.set(row * n + column, right.get(row));
            }
            solution.add(determinant(replaced, n).over(determinant(matrix, n)));
        }
        return List.copyOf(solution);
    }

    /**
     * {@return the expressions with each linear system written out by elimination, in the order of its rows}
     *
     * @param expressions formulas that may hold {@link Operator#LINEAR_SOLVE} nodes; a pivot is passed over only
     *     if it is the constant 0
     */
    public static List<Expr> writeOut(List<Expr> expressions) {
        return Graph.rewrite(
                expressions,
                node -> node.is(Operator.COMPONENT) && node.operand(0).is(Operator.LINEAR_SOLVE)
                        ? eliminate(node.operand(0).operands(), length(node.operand(0)))
                                .get(node.index())
                        : node);
    }

    private static List<Expr> eliminate(List<Expr> operands, int n) {
        List<List<Expr>> rows = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            rows.add(Graph.concat(operands.subList(i * n, (i + 1) * n), List.of(operands.get(n * n + i))));
        }
        for (int k = 0; k < n; k++) {
            Collections.swap(rows, k, pivotRow(rows, k));
            for (int i = 0; i < n; i++) {
                Expr multiple =
                        i == k ? Expr.ZERO : rows.get(i).get(k).over(rows.get(k).get(k));
                rows.set(i, combine(rows.get(i), rows.get(k), (entry, pivot) -> entry.minus(multiple.times(pivot))));
                if (i != k) {
                    List<Expr> cleared = new ArrayList<>(rows.get(i));
                    cleared.set(k, Expr.ZERO);
                    rows.set(i, cleared);
                }
            }
        }
        return IntStream.range(0, n)
                .mapToObj(i -> rows.get(i).get(n).over(rows.get(i).get(i)))
                .toList();
    }

    /** The first row from k on whose entry in column k is not written as 0, or k if there is none. */
    private static int pivotRow(List<List<Expr>> rows, int k) {
        return IntStream.range(k, rows.size())
                .filter(i -> !rows.get(i).get(k).isZero())
                .findFirst()
                .orElse(k);
    }

    /**
     * {@return the determinant of an n by n matrix, by expansion in its up to 2^n minors}
     *
     * @param matrix the entries by rows
     * @param n the number of rows
     * @throws IndexOutOfBoundsException if there are fewer than n^2 entries
     */
    public static Expr determinant(List<Expr> matrix, int n) {
        // minors[s] has the last |s| rows and the columns in the set s.
        Expr[] minors = new Expr[1 << n];
        minors[0] = Expr.ONE;
        for (int columns = 1; columns < minors.length; columns++) {
            int row = n - Integer.bitCount(columns);
            Expr sum = Expr.ZERO;
            boolean odd = false;
            for (int column = 0; column < n; column++) {
                if ((columns >> column & 1) == 1) {
                    Expr term = matrix.get(row * n + column).times(minors[columns ^ (1 << column)]);
                    sum = odd ? sum.minus(term) : sum.plus(term);
                    odd = !odd;
                }
            }
            minors[columns] = sum;
        }
        return minors[minors.length - 1];
    }

    /**
     * {@return the number of entries of a {@link Operator#ROOT}, {@link Operator#CALL} or {@link Operator#LINEAR_SOLVE}}
     *
     * @param vector a node with one of those operators
     */
    public static int length(Expr vector) {
        if (vector.is(Operator.CALL)) {
            return vector.callee().length();
        }
        // A linear system has n^2 + n operands, which is less than (n + 1)^2.
        return vector.is(Operator.ROOT)
                ? vector.function().unknowns().size()
                : (int) Math.sqrt(vector.operands().size());
    }

    static Expr linearSolve(List<Expr> matrix, List<Expr> right) {
        return Expr.node(Operator.LINEAR_SOLVE, Graph.concat(matrix, right), "");
    }

    static Expr component(Expr vector, int index) {
        return Expr.node(Operator.COMPONENT, List.of(vector), index);
    }

    static List<Expr> components(Expr vector) {
        return IntStream.range(0, length(vector))
                .mapToObj(i -> component(vector, i))
                .toList();
    }
}
