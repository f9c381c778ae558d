package dev.vole.analysis.algebra;

import static java.util.Objects.requireNonNull;

import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes rational functions about as briefly as a person would: factored, with common terms gathered. For one thread. */
public final class Simplifier {
    /** Longer polynomials are left multiplied out. */
    private static final int MAX_TERMS = 150;

    /** After this many polynomials only the commonest atom is tried. */
    private static final int BUDGET = 500;

    private final Map<String, Double> values;

    private final Map<Expr, Expr> gathered = new HashMap<>();
    private final Map<Expr, Fractions.Product> factored = new HashMap<>();

    /** Prepares to turn each factor so that it is positive at some values of the symbols. */
    public Simplifier(Map<String, Double> values) {
        this.values = values;
    }

    /** {@return the first of some equal expressions with the fewest names and numbers} */
    public static Expr shortest(Expr... forms) {
        return Collections.min(
                List.of(forms),
                Comparator.comparingInt(form -> Graph.<Integer>fold(
                                List.of(form),
                                (node, sizes) -> sizes.isEmpty()
                                        ? 1
                                        : sizes.stream().mapToInt(size -> size).sum())
                        .get(0)));
    }

    /** {@return an expression in a short form} */
    public Expr of(Expr expr) {
        return of(Fractions.factored(Fractions.reduced(expr)));
    }

    /** {@return a product in a short form} */
    public Expr of(Fractions.Product product) {
        Expr number = product.number();
        Expr size = number.isNegated() ? number.negate() : number;
        List<Expr> above = new ArrayList<>(List.of(size.is(Operator.DIVIDE) ? size.operand(0) : size));
        List<Expr> below = new ArrayList<>(List.of(size.is(Operator.DIVIDE) ? size.operand(1) : Expr.ONE));
        boolean negative = number.isNegated();
        for (Map.Entry<Expr, Integer> power : product.powers().entrySet()) {
            boolean turned = looksNegative(power.getKey());
            negative ^= turned && power.getValue() % 2 != 0;
            (power.getValue() > 0 ? above : below)
                    .add(gather(turned ? power.getKey().negate() : power.getKey())
                            .pow(Math.abs(power.getValue())));
        }
        Expr last = above.get(above.size() - 1);
        if (negative
                && above.size() == 2
                && above.get(0).equals(Expr.ONE)
                && Terms.of(last).size() > 1
                && Terms.of(last).stream().anyMatch(Expr::isNegated)) {
            above.set(above.size() - 1, Terms.tidy(last.negate()));
            negative = false;
        }
        Expr quotient = Expr.product(above).over(Expr.product(below));
        return negative ? quotient.negate() : quotient;
    }

    private Expr term(Expr polynomial) {
        return of(factored.computeIfAbsent(polynomial, Fractions::factored));
    }

    private boolean looksNegative(Expr polynomial) {
        List<Expr> terms = Terms.of(polynomial);
        long negated = terms.stream().filter(Expr::isNegated).count();
        boolean known = polynomial.symbols().stream().allMatch(symbol -> values.containsKey(symbol.name()))
                && Graph.isExplicit(List.of(polynomial));
        return negated > 0
                && ((known && negated < terms.size()) ? polynomial.evaluate(values) < 0 : 2 * negated > terms.size());
    }

    /** An irreducible polynomial in powers of whichever atom is shortest, with the coefficients factored in their turn. */
    private Expr gather(Expr polynomial) {
        Expr known = gathered.get(polynomial);
        if (known != null) {
            return known;
        }
        List<Expr> terms = Terms.of(polynomial);
        Expr best = terms.size() > MAX_TERMS ? polynomial : Terms.tidy(polynomial);
        if (terms.size() > 2 && terms.size() <= MAX_TERMS) {
            Map<Expr, Long> counts = terms.stream()
                    .flatMap(term -> Fractions.atoms(List.of(term)).stream())
                    .collect(Collectors.groupingBy(atom -> atom, LinkedHashMap::new, Collectors.counting()));
            List<Expr> common = counts.keySet().stream()
                    .filter(atom -> requireNonNull(counts.get(atom)) > 1)
                    .sorted(Comparator.comparingLong(atom -> -requireNonNull(counts.get(atom))))
                    .limit(gathered.size() > BUDGET ? 1 : terms.size() <= 24 ? 8 : 2)
                    .toList();

            for (Expr atom : common) {
                List<Expr> coefficients = Fractions.coefficients(polynomial, atom);
                if (coefficients.stream()
                                .filter(coefficient -> !coefficient.isZero())
                                .count()
                        > 1) {
                    best = shortest(
                            Terms.tidy(Expr.sum(IntStream.range(0, coefficients.size())
                                    .mapToObj(power -> term(atom.pow(power).times(coefficients.get(power))))
                                    .toList())),
                            best);
                }
            }
        }
        gathered.put(polynomial, best);
        return best;
    }
}
