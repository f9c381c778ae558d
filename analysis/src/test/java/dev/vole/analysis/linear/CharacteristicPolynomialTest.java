package dev.vole.analysis.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CharacteristicPolynomialTest {
    private static List<Expr> constants(double... values) {
        return Arrays.stream(values).mapToObj(Expr::constant).toList();
    }

    private static double[] values(List<Expr> expressions) {
        return expressions.stream().mapToDouble(expr -> expr.evaluate(Map.of())).toArray();
    }

    /** With small whole entries the arithmetic is exact. */
    @Property(seed = "11", tries = 100)
    void aMatrixSatisfiesItsOwnPolynomial(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(6);
        double[] matrix = Doubles.of(n * n, k -> random.nextInt(-5, 6));
        double[] identity = Doubles.of(n * n, k -> k % (n + 1) == 0 ? 1 : 0);

        double[] polynomial = values(CharacteristicPolynomial.of(constants(matrix)));

        double[] sum = new double[n * n];
        for (double coefficient : polynomial) {
            sum = Doubles.plus(Doubles.product(sum, matrix, n), coefficient, identity);
        }
        assertThat(polynomial).hasSize(n + 1).startsWith(1);
        assertThat(Doubles.largest(sum)).isZero();
    }

    /** With h = 1/2, the rates -2 and 4 go to -4 and 2, and the rate -4 is the multiplier -1. */
    @Test
    void theBilinearMapMovesEachRootAsStated() {
        Expr step = Expr.constant(0.5);

        double[] moved = values(CharacteristicPolynomial.toHalfPlane(constants(1, -2, -8), step));

        assertThat(Doubles.times(1 / moved[0], moved)).containsExactly(1, 2, -8);
        assertThat(values(CharacteristicPolynomial.toHalfPlane(constants(1, 5, 4), step))[0])
                .isZero();
    }

    /** Orlando's formula: the minor of order n - 1 is the product of the sums of two roots, up to its sign. */
    @Test
    void theLastButOneHurwitzMinorIsTheProductOfSumsOfRoots() {
        List<Expr> withRootsMinusOneToMinusFour = constants(1, 10, 35, 50, 24);

        assertThat(CharacteristicPolynomial.hurwitzMinor(withRootsMinusOneToMinusFour, 3)
                        .evaluate(Map.of()))
                .isCloseTo(3 * 4 * 5 * 5 * 6 * 7, within(1e-9));
    }
}
