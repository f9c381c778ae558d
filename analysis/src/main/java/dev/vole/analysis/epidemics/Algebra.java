package dev.vole.analysis.epidemics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Stages;
import dev.vole.model.support.Work;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Exact algebra that may be given up, since each formula has a number to stand in for it. */
final class Algebra {
    /** What one formula may cost: a second or two, beyond which it would be too long to read. */
    private static final long BUDGET = 1_500_000_000L;
    /** A formula agrees with a number within this relative error, which allows for the rounding of a double root. */
    private static final double AGREE = 1e-6;

    private Algebra() {}

    static <T> Optional<T> attempt(Supplier<T> derivation) {
        try {
            return Work.within(BUDGET, derivation);
        } catch (ArithmeticException e) {
            Stages.recovered("A formula for the reproduction number was given up", e);
            return Optional.empty();
        }
    }

    static double[] evaluate(List<Expr> formulas, Map<String, Double> values) {
        return formulas.stream()
                .mapToDouble(formula -> formula.evaluate(values))
                .toArray();
    }

    static boolean agree(double formula, double number) {
        return Math.abs(formula - number) <= AGREE * Math.abs(number);
    }

    /** The entries of a square matrix in some rows and the same columns. */
    static List<Expr> minor(List<Expr> matrix, List<Integer> kept) {
        int n = (int) Math.sqrt(matrix.size());
        return kept.stream()
                .flatMap(i -> kept.stream().map(j -> matrix.get(i * n + j)))
                .toList();
    }

    /** The solution of a linear system, with each entry in lowest terms. */
    static List<Expr> solve(List<Expr> matrix, List<Expr> right) {
        return Vectors.writeOut(Vectors.solve(matrix, right)).stream()
                .map(Fractions::reduced)
                .toList();
    }
}
