package dev.vole.analysis.formulas;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.SignRules;
import dev.vole.analysis.faces.Face;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Stages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Solves the equations of one face by factoring, and by eliminating one variable at a time. */
final class Elimination {
    private static final int MAX_DEPTH = 24;

    /**
     * The variables in terms of the parameters, and perhaps of one of them that an equation defines.
     *
     * @param values the value of each variable but that one
     * @param root that variable and its equation
     */
    record Solution(Map<Expr, Expr> values, Optional<Root> root) {}

    /** A variable, and an irreducible expression that vanishes at it. */
    record Root(Expr variable, Expr equation) {
        boolean isPolynomial() {
            return !isInsideCall(variable, equation);
        }
    }

    private final Face face;
    private final SignRules signs;

    /** Whether some case could not be solved, or has a whole curve of solutions. */
    boolean gaveUp;

    Elimination(Face face, SignRules signs) {
        this.face = face;
        this.signs = signs;
    }

    List<Solution> solve() {
        return solve(face.equations(), face.free(), 0).stream().distinct().toList();
    }

    private static boolean isInsideCall(Expr variable, Expr expr) {
        return Fractions.atoms(List.of(expr)).stream()
                .anyMatch(atom -> !atom.equals(variable) && atom.dependsOn(List.of(variable)));
    }

    private List<Solution> solve(List<Expr> equations, List<Expr> unknowns, int depth) {
        List<Expr> irreducible = new ArrayList<>();
        for (int k = 0; k < equations.size(); k++) {
            Fractions.Product product;
            try {
                product = Fractions.factored(Fractions.reduced(equations.get(k)));
            } catch (ArithmeticException e) {
                // This case is a pole of the equations.
                Stages.recovered("Elimination dropped a case at a pole", e);
                return List.of();
            }
            List<Expr> cases = product.zeros().stream()
                    .filter(factor -> factor.dependsOn(unknowns)
                            && (factor.is(Operator.SYMBOL)
                                    ? !face.nonzero().contains(factor)
                                    : signs.sign(factor) == 0))
                    .toList();
            if (!product.number().isZero() && cases.size() != 1) {
                List<Expr> rest = Graph.concat(irreducible, equations.subList(k + 1, equations.size()));
                return cases.stream()
                        .flatMap(factor -> solve(Graph.concat(List.of(factor), rest), unknowns, depth + 1).stream())
                        .toList();
            }
            cases.stream().filter(factor -> !irreducible.contains(factor)).forEach(irreducible::add);
        }
        if (unknowns.isEmpty()) {
            return List.of(new Solution(Map.of(), Optional.empty()));
        }
        if (irreducible.size() < unknowns.size() || depth > MAX_DEPTH) {
            gaveUp = true;
            return List.of();
        }
        return eliminate(irreducible, unknowns, depth);
    }

    private record Pivot(Expr equation, Expr variable, List<Expr> coefficients) {
        int degree() {
            return coefficients.size() - 1;
        }

        Expr leading() {
            return coefficients.get(degree());
        }
    }

    private List<Solution> eliminate(List<Expr> equations, List<Expr> unknowns, int depth) {
        List<Pivot> pivots = equations.stream()
                .flatMap(equation -> unknowns.stream()
                        .filter(x -> equation.dependsOn(List.of(x)) && !isInsideCall(x, equation))
                        .map(x -> new Pivot(equation, x, Fractions.coefficients(equation, x))))
                .sorted(Comparator.comparingInt(Pivot::degree)
                        .thenComparing(pivot -> pivot.leading().dependsOn(unknowns))
                        .thenComparingInt(pivot -> Terms.of(pivot.equation()).size())
                        .thenComparingInt(pivot -> -unknowns.indexOf(pivot.variable())))
                .toList();
        if (!pivots.isEmpty() && pivots.get(0).degree() == 1) {
            return substitute(pivots.get(0), equations, unknowns, depth);
        }
        if (unknowns.size() == 1) {
            // Two different irreducible equations share no root, but at special values of the parameters.
            return equations.size() == 1
                    ? List.of(new Solution(Map.of(), Optional.of(new Root(unknowns.get(0), equations.get(0)))))
                    : List.of();
        }
        for (Pivot low : pivots) {
            for (Pivot high : pivots) {
                if (high.variable().equals(low.variable())
                        && !high.equation().equals(low.equation())
                        && high.degree() >= low.degree()) {
                    // One step of Euclid's algorithm. What it adds where the leading coefficient vanishes is weeded out
                    // later.
                    Expr lower = low.leading()
                            .times(high.equation())
                            .minus(high.leading()
                                    .times(low.variable().pow(high.degree() - low.degree()))
                                    .times(low.equation()));
                    return solve(
                            equations.stream()
                                    .map(equation -> equation.equals(high.equation()) ? lower : equation)
                                    .toList(),
                            unknowns,
                            depth + 1);
                }
            }
        }
        gaveUp = true;
        return List.of();
    }

    private List<Solution> substitute(Pivot pivot, List<Expr> equations, List<Expr> unknowns, int depth) {
        Expr value = pivot.coefficients().get(0).negate().over(pivot.leading());
        List<Expr> others = equations.stream()
                .filter(equation -> !equation.equals(pivot.equation()))
                .toList();
        List<Solution> solutions = new ArrayList<>();
        for (Solution inner : solve(
                Graph.substitute(others, Map.of(pivot.variable(), value)),
                unknowns.stream().filter(x -> !x.equals(pivot.variable())).toList(),
                depth + 1)) {
            try {
                Map<Expr, Expr> values = new HashMap<>(inner.values());
                values.put(pivot.variable(), Fractions.reduced(value.substitute(inner.values())));
                solutions.add(new Solution(values, inner.root()));
            } catch (ArithmeticException e) {
                // The leading coefficient vanishes here, which is the case that follows.
                Stages.recovered("Elimination dropped a solution whose pivot vanishes", e);
                Cancellation.check();
            }
        }
        if (pivot.leading().dependsOn(unknowns)) {
            solutions.addAll(solve(Graph.concat(pivot.coefficients(), others), unknowns, depth + 1));
        }
        return solutions;
    }
}
