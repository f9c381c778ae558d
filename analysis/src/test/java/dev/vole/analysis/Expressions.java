package dev.vole.analysis;

import dev.vole.analysis.roots.Equations;
import dev.vole.model.expr.Expr;
import dev.vole.model.text.ModelReader;
import java.util.Arrays;
import java.util.List;

/** Expressions and equations for tests, from text in the names a, b, c, p, x, y and z. */
public final class Expressions {
    private static final List<String> NAMES = List.of("a", "b", "c", "p", "x", "y", "z");

    private Expressions() {}

    public static Expr of(String text) {
        return ModelReader.formula(text, NAMES);
    }

    /** The formulas between semicolons. */
    public static List<Expr> list(String texts) {
        return Arrays.stream(texts.split(";")).map(Expressions::of).toList();
    }

    /** Functions that are to vanish, and their unknowns, each between semicolons. */
    public static Equations equations(String functions, String unknowns) {
        return Equations.of(list(functions), list(unknowns), List.of(), new double[0]);
    }
}
