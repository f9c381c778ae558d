package dev.vole.analysis.epidemics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.linear.CharacteristicPolynomial;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The spectral radius of an irreducible block of the next-generation matrix, in closed form.
 *
 * @param rows the block's rows
 * @param current the radius at the current values
 * @param excess a polynomial that vanishes where the radius is 1
 * @param value its formula, unless it is the root of a polynomial that is not quadratic in any power of it
 * @param power the rational function of which it is a root, if it is
 */
record SpectralRadius(List<Integer> rows, double current, Expr excess, Optional<Expr> value, Optional<Power> power) {
    private static final Expr ROOT = Graph.auxiliaries("radius", 1).get(0);
    private static final Expr TWO = Expr.constant(2);
    private static final Expr FOUR = Expr.constant(4);

    /** The radius to some degree is this formula. */
    record Power(int degree, Expr formula) {}

    /** The rows of each irreducible block that is not 0. */
    static List<List<Integer>> blocks(List<Expr> matrix) {
        int n = (int) Math.sqrt(matrix.size());
        return Eigenvalues.blocks(Doubles.of(n * n, k -> matrix.get(k).isZero() ? 0 : 1), n).stream()
                .map(block -> Arrays.stream(block).boxed().toList())
                .filter(rows -> !Algebra.minor(matrix, rows).stream().allMatch(Expr::isZero))
                .toList();
    }

    /** The radius of such a block is a simple eigenvalue, so it stays a root of the one factor that has it now. */
    static SpectralRadius of(List<Expr> matrix, List<Integer> rows, Map<String, Double> values, Simplifier simplifier) {
        List<Expr> block = Algebra.minor(matrix, rows);
        double current = PerronRoot.radius(Algebra.evaluate(block, values));
        Expr polynomial = CharacteristicPolynomial.of(block).stream()
                .map(Fractions::reduced)
                .reduce(Expr.ZERO, (higher, coefficient) -> higher.times(ROOT).plus(coefficient));
        Expr factor = Collections.min(
                Fractions.factored(polynomial).zeros().stream()
                        .filter(zero -> zero.dependsOn(List.of(ROOT)) && !zero.equals(ROOT))
                        .toList(),
                Comparator.comparingDouble(zero -> residual(zero, current, values)));
        List<Expr> all = Fractions.coefficients(factor, ROOT);
        int degree =
                IntStream.range(1, all.size()).filter(k -> !all.get(k).isZero()).reduce(0, ArithmeticUtils::gcd);
        // The factor is c0 + c1 y + c2 y^2 + ..., with y the radius to that degree.
        List<Expr> c = IntStream.rangeClosed(0, (all.size() - 1) / degree)
                .mapToObj(k -> all.get(k * degree).over(all.get(all.size() - 1)))
                .toList();
        Expr trace = Expr.sum(IntStream.range(0, rows.size())
                .mapToObj(i -> block.get(i * (rows.size() + 1)))
                .toList());
        Optional<Power> power = c.size() == 2
                ? Optional.of(new Power(degree, shortest(c.get(0).negate(), simplifier, trace, round(block))))
                : Optional.empty();
        Optional<Expr> raised =
                c.size() == 3 ? Optional.of(largerRoot(c, block, trace, simplifier)) : power.map(Power::formula);
        return new SpectralRadius(
                rows,
                current,
                Fractions.numerator(factor.substitute(Map.of(ROOT, Expr.ONE))),
                raised.map(y -> root(Terms.tidyAll(y), degree))
                        .filter(value -> Algebra.agree(value.evaluate(values), current)),
                power);
    }

    private static double residual(Expr polynomial, double root, Map<String, Double> values) {
        double[] c = Algebra.evaluate(Fractions.coefficients(polynomial, ROOT), values);
        double[] terms = Doubles.of(c.length, k -> c[k] * Math.pow(root, k));
        return Math.abs(Arrays.stream(terms).sum()) / (Doubles.largest(terms) + Double.MIN_NORMAL);
    }

    /** The sum over the ways from one compartment to another and back, as from a vector through each of its hosts. */
    private static Expr round(List<Expr> block) {
        int n = (int) Math.sqrt(block.size());
        return Expr.sum(IntStream.range(0, n * n)
                .filter(k -> k / n < k % n)
                .mapToObj(k -> block.get(k).times(block.get(k % n * n + k / n)))
                .toList());
    }

    /** A sum over the routes of infection is often shorter than one fraction. */
    private static Expr shortest(Expr value, Simplifier simplifier, Expr... sums) {
        return Simplifier.shortest(Stream.concat(
                        Stream.of(simplifier.of(value)),
                        Stream.of(sums)
                                .filter(sum -> Fractions.areEqual(sum, value))
                                .map(sum -> Expr.sum(Terms.of(sum).stream()
                                        .map(simplifier::of)
                                        .toList())))
                .toArray(Expr[]::new));
    }

    private static Expr largerRoot(List<Expr> c, List<Expr> block, Expr trace, Simplifier simplifier) {
        Expr sum = shortest(c.get(1).negate(), simplifier, trace, round(block));
        Expr radicand = block.size() == 4
                ? block.get(0).minus(block.get(3)).pow(2).plus(simplifier.of(FOUR.times(round(block))))
                : sum.pow(2).plus(simplifier.of(FOUR.times(c.get(0)).negate()));
        return sum.plus(Expr.of(Operator.SQRT, radicand)).over(TWO);
    }

    private static Expr root(Expr radicand, int degree) {
        return degree == 1
                ? radicand
                : degree == 2 ? Expr.of(Operator.SQRT, radicand) : radicand.pow(Expr.ONE.over(Expr.constant(degree)));
    }
}
