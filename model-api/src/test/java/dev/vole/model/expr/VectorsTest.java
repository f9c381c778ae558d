package dev.vole.model.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.kernel.Kernel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
    private static final Expr X = RandomExpressions.X;

    /** The rows 1, z, z^2, ... for z = x + 1, x + 2, ... */
    private static List<Expr> vandermonde(int n) {
        return IntStream.range(0, n * n)
                .mapToObj(k -> X.plus(Expr.constant(Math.floorDiv(k, n) + 1)).pow(k % n))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 2", "4, 12", "5, 288"})
    void vandermondesDeterminantIsTheProductOfTheDifferences(int n, double determinant) {
        assertThat(RandomExpressions.at(Vectors.determinant(vandermonde(n), n), 0.5, 0))
                .isEqualTo(determinant);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aPlantedSolutionIsFoundByFormulaAndByPivoting(int n) {
        List<Expr> planted =
                IntStream.rangeClosed(1, n).mapToObj(Expr::constant).toList();
        List<Expr> solution = Vectors.solve(vandermonde(n), Vectors.multiply(vandermonde(n), planted));
        List<Expr> written = Vectors.writeOut(solution);
        double[] expected = IntStream.rangeClosed(1, n).asDoubleStream().toArray();

        assertThat(Kernel.of(solution, List.of(X)).evaluate(0.5)).containsExactly(expected, within(1e-9));
        assertThat(written.stream()
                        .mapToDouble(entry -> RandomExpressions.at(entry, 0.5, 0))
                        .toArray())
                .containsExactly(expected, within(1e-9));
    }
}
