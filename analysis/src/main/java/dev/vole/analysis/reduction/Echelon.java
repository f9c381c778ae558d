package dev.vole.analysis.reduction;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Rows of exact formulas after Gauss-Jordan elimination.
 *
 * @param rows first one row for each pivot, with 1 in its column and 0 in those of the others; then what is left
 * @param pivots the columns eliminated
 */
record Echelon(List<List<Expr>> rows, List<Integer> pivots) {
    /** Eliminates as many of some columns as it can, in their order, dividing only by entries that pass a test. */
    static Echelon of(List<List<Expr>> matrix, List<Integer> columns, Predicate<Expr> isDivisor) {
        List<List<Expr>> rows = new ArrayList<>(matrix);
        List<Integer> pivots = new ArrayList<>();
        for (int column : columns) {
            int rank = pivots.size();
            OptionalInt found = IntStream.range(rank, rows.size())
                    .filter(r -> isDivisor.test(rows.get(r).get(column)))
                    .findFirst();
            if (found.isPresent()) {
                Collections.swap(rows, rank, found.getAsInt());
                Expr divisor = rows.get(rank).get(column);
                List<Expr> unit = rows.get(rank).stream()
                        .map(entry -> exact(entry.over(divisor)))
                        .toList();
                rows.replaceAll(row -> minus(row, row.get(column), unit));
                rows.set(rank, unit);
                pivots.add(column);
            }
        }
        return new Echelon(List.copyOf(rows), List.copyOf(pivots));
    }

    /** One row less a multiple of another. */
    static List<Expr> minus(List<Expr> row, Expr multiple, List<Expr> other) {
        return multiple.isZero() ? row : Vectors.combine(row, other, (a, b) -> exact(a.minus(multiple.times(b))));
    }

    private static Expr exact(Expr entry) {
        return entry.operands().isEmpty() ? entry : Fractions.reducedIfSmall(entry);
    }

    /** A basis of the vectors that every row takes to 0, given their length. */
    List<List<Expr>> nullSpace(int length) {
        return IntStream.range(0, length)
                .filter(free -> !pivots.contains(free))
                .mapToObj(free -> IntStream.range(0, length)
                        .mapToObj(j -> j == free
                                ? Expr.ONE
                                : pivots.contains(j)
                                        ? rows.get(pivots.indexOf(j)).get(free).negate()
                                        : Expr.ZERO)
                        .toList())
                .toList();
    }
}
