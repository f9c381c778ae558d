package dev.vole.services.document;

import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Formulas as JSON: each as text in the model language, with a twin field whose name ends in {@code Latex}. */
public final class Twins {
    private Twins() {}

    /** {@return the two fields of one formula} */
    public static Json of(String name, Expr formula) {
        return of(name, Optional.of(formula));
    }

    /** {@return the same, both null if there is no formula} */
    public static Json of(String name, Optional<Expr> formula) {
        return Json.object().put(name, formula.map(Expr::toString)).put(name + "Latex", formula.map(Expr::toLatex));
    }

    /** {@return the two fields of some formulas, given how to arrange their texts} */
    public static Json of(String name, List<Expr> formulas, Function<List<String>, Object> shape) {
        return Json.object()
                .put(name, shape.apply(formulas.stream().map(Expr::toString).toList()))
                .put(
                        name + "Latex",
                        shape.apply(formulas.stream().map(Expr::toLatex).toList()));
    }

    /** {@return the two fields of a square matrix, each a list of rows} */
    public static Json ofMatrix(String name, List<Expr> entries) {
        int n = (int) Math.sqrt(entries.size());
        return of(
                name,
                entries,
                texts -> IntStream.range(0, n)
                        .mapToObj(row -> texts.subList(row * n, (row + 1) * n))
                        .toList());
    }
}
