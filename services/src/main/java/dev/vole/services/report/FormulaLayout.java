package dev.vole.services.report;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.services.document.Matrix;
import dev.vole.services.document.Part;
import dev.vole.services.figure.Theme;
import dev.vole.services.figure.Typesetter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Breaks the formulas of one report into lines of LaTeX that fit a page. A sum is broken between its terms. Where one
 * term is too wide, as a fraction or a root may be, a piece of it gets a name and lines of its own.
 */
final class FormulaLayout {
    /** In ems. A line of LaTeX's article class has 32.5 at 12 pt, and more at smaller sizes. */
    static final double WIDTH = 31;

    /** In ems: the indent of a further line with its sign, which is also room enough for an equals sign. */
    private static final double INDENT = 3.5;

    /** In ems: between two columns of a matrix. */
    private static final double GAP = 1;

    /** Formulas are measured at this many pixels to the em. */
    private static final double MEASURED = 20;

    /** In ems: a character of a formula that cannot be set, and is shown as text. */
    private static final double CHARACTER = 0.55;

    /**
     * One line.
     *
     * @param continued whether it goes on from the line above
     * @param text the same in the model language
     */
    record Line(String latex, boolean continued, String text) {}

    /** An equation whose right side is the sum of some lines. */
    record Broken(Expr left, List<Expr> lines) {}

    private final Set<String> taken;
    private final Map<Expr, Double> widths = new HashMap<>();
    /** The pieces that have a name, which later formulas use too. */
    private final Map<Expr, Expr> pieces = new HashMap<>();

    private int names;

    /** The names that it gives differ from those taken, and from each other. */
    FormulaLayout(Set<String> taken) {
        this.taken = taken;
    }

    List<Line> lines(Part.Formulas formulas) {
        List<Line> lines = new ArrayList<>();
        Optional<Matrix.Fitted> fitted =
                formulas.matrix().flatMap(matrix -> matrix.within(WIDTH - INDENT, entry -> width(entry) + GAP));
        fitted.ifPresent(
                matrix -> lines.add(line(formulas.matrix().orElseThrow().name(), matrix.rows())));
        for (Equation equation : fitted.map(Matrix.Fitted::named).orElse(formulas.equations())) {
            broken(equation).forEach(piece -> lines.addAll(lines(piece)));
        }
        return lines;
    }

    private static Line line(String name, List<List<Expr>> rows) {
        String cells = rows.stream()
                .map(row -> row.stream()
                        .map(entry -> "\\displaystyle " + entry.toLatex())
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\ "));
        return new Line(
                name + " = \\left(\\begin{array}{" + "c".repeat(rows.size()) + "}" + cells + "\\end{array}\\right)",
                false,
                name + " = " + rows);
    }

    private static List<Line> lines(Broken broken) {
        Equation first = new Equation(broken.left(), broken.lines().get(0));
        return Stream.concat(
                        Stream.of(new Line(first.toLatex(), false, first.toString())),
                        broken.lines().stream()
                                .skip(1)
                                .map(line -> new Line("{}" + signed(line.toLatex()), true, signed(line.toString()))))
                .toList();
    }

    private static String signed(String sum) {
        return sum.startsWith("-") ? "- " + sum.substring(1) : "+ " + sum;
    }

    /** The equation, and then the definition of each name that it needed. */
    List<Broken> broken(Equation equation) {
        List<Equation> named = new ArrayList<>();
        Expr left = narrowed(equation.left(), WIDTH / 2, named);
        double room = WIDTH - Math.max(INDENT, width(left) + INDENT / 2);
        List<Expr> lines = new ArrayList<>();
        for (Expr term : width(equation.right()) <= room ? List.of(equation.right()) : terms(equation.right())) {
            Expr narrow = narrowed(term, room, named);
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last).plus(narrow)) <= room) {
                lines.set(last, lines.get(last).plus(narrow));
            } else {
                lines.add(narrow);
            }
        }
        List<Broken> all = new ArrayList<>(List.of(new Broken(left, lines)));
        named.forEach(definition -> all.addAll(broken(definition)));
        return all;
    }

    private static boolean isSum(Expr expr) {
        return expr.is(Operator.ADD) || expr.is(Operator.SUBTRACT);
    }

    /** The terms of a sum as it is printed, each with its sign. */
    private static List<Expr> terms(Expr sum) {
        Deque<Expr> terms = new ArrayDeque<>();
        Expr rest = sum;
        for (; isSum(rest); rest = rest.operand(0)) {
            terms.addFirst(
                    rest.is(Operator.ADD) ? rest.operand(1) : rest.operand(1).negate());
        }
        terms.addFirst(rest);
        return List.copyOf(terms);
    }

    /** The expression with names for its widest pieces, until it fits or only names and numbers are left. */
    private Expr narrowed(Expr expr, double room, List<Equation> named) {
        if (width(expr) <= room) {
            return expr;
        }
        // The operands alone, since the whole may be the very piece that is being defined.
        Expr reused = expr.withOperands(Graph.substitute(expr.operands(), pieces));
        if (!pieces.containsKey(expr) && width(reused) < width(expr)) {
            return narrowed(reused, room, named);
        }
        if (isSum(expr)) {
            return name(expr, named);
        }
        Optional<Expr> widest = expr.operands().stream()
                .filter(operand -> !operand.operands().isEmpty())
                .max(Comparator.comparingDouble(this::width));
        if (widest.isEmpty()) {
            return expr;
        }
        // Within a product it is a bracket that gets the name, and not all the factors before the last.
        Expr piece = widest.get();
        boolean descends = width(piece) > room || piece.is(Operator.MULTIPLY);
        Expr inner = descends ? narrowed(piece, Math.min(room, Math.nextDown(width(piece))), named) : piece;
        Expr shorter = inner.equals(piece) ? name(piece, named) : inner;
        return narrowed(
                expr.withOperands(expr.operands().stream()
                        .map(operand -> operand.equals(piece) ? shorter : operand)
                        .toList()),
                room,
                named);
    }

    private Expr name(Expr piece, List<Equation> named) {
        Expr known = pieces.get(piece);
        if (known != null) {
            return known;
        }
        do {
            names++;
        } while (taken.contains("U" + names) || taken.contains("U_" + names));
        Expr name = Expr.symbol("U_" + names);
        pieces.put(piece, name);
        named.add(new Equation(name, piece));
        return name;
    }

    private double width(Expr expr) {
        return widths.computeIfAbsent(
                expr,
                key -> width(key.toLatex())
                        .orElseGet(() -> CHARACTER * key.toString().length()));
    }

    /** The width of a formula in ems, if it can be set. */
    static Optional<Double> width(String latex) {
        return Typesetter.image(latex, MEASURED, Theme.LIGHT).map(image -> image.getWidth() / MEASURED);
    }
}
