package dev.vole.services.document;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A square matrix of formulas.
 *
 * @param name its letter
 * @param entries its entries, by rows
 */
public record Matrix(String name, List<Expr> entries) {
    /**
     * A matrix that fits a line.
     *
     * @param rows its rows, in which the longest entries are given by name
     * @param named the entries that those names stand for
     */
    public record Fitted(List<List<Expr>> rows, List<Equation> named) {}

    private int size() {
        return (int) Math.sqrt(entries.size());
    }

    private Equation equation(int index) {
        int n = size();
        return new Equation(
                Expr.symbol(name + "_" + (index / n + 1) + (n > 9 ? "_" : "") + (index % n + 1)), entries.get(index));
    }

    /** {@return each entry by its name, without the zeros of a matrix of more than two rows} */
    public List<Equation> equations() {
        return IntStream.range(0, entries.size())
                .filter(k -> size() <= 2 || !entries.get(k).isZero())
                .mapToObj(this::equation)
                .toList();
    }

    /**
     * {@return the matrix with as few of its longest entries named as will make it fit, unless none will or it
     * has only one}
     *
     * @param room the width that all the columns may have
     * @param width the width of a column that holds only this entry
     */
    public Optional<Fitted> within(double room, ToDoubleFunction<Expr> width) {
        int n = size();
        if (n == 1 || n * width.applyAsDouble(Expr.ZERO) > room) {
            return Optional.empty();
        }
        List<Expr> shown = new ArrayList<>(entries);
        double[] widths = entries.stream().mapToDouble(width).toArray();
        Iterator<Integer> longest = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -widths[k]))
                .toList()
                .iterator();
        while (total(widths) > room) {
            if (!longest.hasNext()) {
                return Optional.empty();
            }
            int k = longest.next();
            if (width.applyAsDouble(equation(k).left()) < widths[k]) {
                shown.set(k, equation(k).left());
                widths[k] = width.applyAsDouble(shown.get(k));
            }
        }
        return Optional.of(new Fitted(
                IntStream.range(0, n)
                        .mapToObj(row -> shown.subList(row * n, (row + 1) * n))
                        .toList(),
                IntStream.range(0, widths.length)
                        .filter(k -> !shown.get(k).equals(entries.get(k)))
                        .mapToObj(this::equation)
                        .toList()));
    }

    private double total(double[] widths) {
        int n = size();
        return IntStream.range(0, n)
                .mapToDouble(column -> IntStream.range(0, n)
                        .mapToDouble(row -> widths[row * n + column])
                        .max()
                        .orElseThrow())
                .sum();
    }
}
