package dev.vole.analysis.linear;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Characteristic polynomials of matrices of expressions. A polynomial is its coefficients, from the highest power. */
public final class CharacteristicPolynomial {
    private CharacteristicPolynomial() {}

    /** {@return det(z I - A), by Berkowitz's (1984) method, which never divides} */
    public static List<Expr> of(List<Expr> matrix) {
        int n = (int) Math.sqrt(matrix.size());
        List<Expr> polynomial = List.of(Expr.ONE);
        for (int size = 0; size < n; size++) {
            int k = size;
            List<Expr> leading = IntStream.range(0, k * k)
                    .mapToObj(e -> matrix.get(e / k * n + e % k))
                    .toList();
            List<Expr> column =
                    IntStream.range(0, k).mapToObj(i -> matrix.get(i * n + k)).toList();
            List<Expr> factor =
                    new ArrayList<>(List.of(Expr.ONE, matrix.get(k * n + k).negate()));
            for (int power = 0; power < k; power++) {
                factor.add(Vectors.dot(matrix.subList(k * n, k * n + k), column).negate());
                column = Vectors.multiply(leading, column);
            }
            polynomial = product(polynomial, factor).subList(0, k + 2);
        }
        return polynomial;
    }

    /**
     * {@return the polynomial whose roots are s = mu / (1 + h mu / 2)} Those are in the left half-plane exactly when the
     * multipliers 1 + h mu are in the unit circle. Its leading coefficient vanishes at a multiplier of -1.
     */
    public static List<Expr> toHalfPlane(List<Expr> polynomial, Expr step) {
        List<Expr> sum = Collections.nCopies(polynomial.size(), Expr.ZERO);
        List<Expr> power = List.of(Expr.ONE);
        for (Expr coefficient : polynomial) {
            List<Expr> padded = Graph.concat(power, Collections.nCopies(polynomial.size() - power.size(), Expr.ZERO));
            sum = Vectors.combine(sum, padded, (total, term) -> total.plus(coefficient.times(term)));
            power = product(power, List.of(step.over(Expr.constant(2)).negate(), Expr.ONE));
        }
        return sum;
    }

    /** {@return the leading minor of one order of a polynomial's Hurwitz matrix} */
    public static Expr hurwitzMinor(List<Expr> polynomial, int order) {
        return Vectors.determinant(
                IntStream.range(0, order * order)
                        .map(e -> 2 * (e % order) - e / order + 1)
                        .mapToObj(k -> k >= 0 && k < polynomial.size() ? polynomial.get(k) : Expr.ZERO)
                        .toList(),
                order);
    }

    private static List<Expr> product(List<Expr> first, List<Expr> second) {
        return IntStream.range(0, first.size() + second.size() - 1)
                .mapToObj(k -> Expr.sum(
                        IntStream.rangeClosed(Math.max(0, k - second.size() + 1), Math.min(k, first.size() - 1))
                                .mapToObj(i -> first.get(i).times(second.get(k - i)))
                                .toList()))
                .toList();
    }
}
