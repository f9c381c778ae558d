package dev.vole.analysis.collocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The staged elimination is held against a dense QR decomposition of the whole matrix. */
class CyclicSystemTest {
    private final Random random = new Random(1);

    private double[] noise(int length) {
        return Doubles.of(length, k -> random.nextGaussian());
    }

    private void agreesWithDense(int n, int intervals, IntFunction<double[]> matrices, double tolerance) {
        int size = n * intervals + 2;
        List<double[]> transfers = IntStream.range(0, intervals)
                .mapToObj(matrices)
                .map(a -> Doubles.of(
                        n * (n + 3), e -> e % (n + 3) < n ? a[e / (n + 3) * n + e % (n + 3)] : random.nextGaussian()))
                .toList();
        double[][] dense = new double[size][size];
        double[] right = new double[size];
        for (int row = 0; row < size - 2; row++) {
            double[] transfer = transfers.get(row / n);
            System.arraycopy(transfer, row % n * (n + 3), dense[row], row / n * n, n);
            System.arraycopy(transfer, row % n * (n + 3) + n, dense[row], size - 2, 2);
            dense[row][(row + n) % (size - 2)] -= 1;
            right[row] = -transfer[row % n * (n + 3) + n + 2];
        }
        dense[size - 2] = noise(size);
        dense[size - 1] = noise(size);
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(dense)).getSolver();
        double[] particular = solver.solve(new ArrayRealVector(right)).toArray();
        double[] homogeneous = solver.solve(new ArrayRealVector(Doubles.concat(new double[size - 1], 1)))
                .toArray();

        CyclicSystem.Solutions found = CyclicSystem.solve(
                        transfers, List.of(dense[size - 2], dense[size - 1]), Doubles.of(n, i -> 1 + i))
                .orElseThrow();

        assertThat(found.particular()).containsExactly(particular, within(tolerance * Doubles.largest(particular)));
        assertThat(found.homogeneous().get(0))
                .containsExactly(homogeneous, within(tolerance * Doubles.largest(homogeneous)));
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "2, 1", "2, 2", "3, 60", "6, 17"})
    void randomSystemsAreSolved(int n, int intervals) {
        agreesWithDense(n, intervals, k -> noise(n * n), 1e-11);
    }

    /**
     * The transfers are exp(h A) for A = (-1/6, 1; 1, -1/6). With h = 0.3 row pivoting exchanges no rows, and its factors
     * grow as the multiplier exp(50) does (Wright 1993). With h = 5 that multiplier is beyond the range of a double.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 5})
    void aStronglyUnstableCycleLosesNoDigits(double h) {
        double[] transfer =
                Doubles.times(Math.exp(-h / 6), new double[] {Math.cosh(h), Math.sinh(h), Math.sinh(h), Math.cosh(h)});

        agreesWithDense(2, 200, k -> transfer, 1e-11);
    }

    /** As on a canard, one mode shrinks by exp(-300), grows slowly and collapses in a jump, in a frame that turns. */
    @Test
    void aSlowFastCycleLosesNoDigits() {
        agreesWithDense(
                2,
                120,
                k -> {
                    double fast = Math.exp(k < 60 ? -5 : k < 117 ? 0.1 : -20);
                    return Doubles.product(
                            turn(0.05 * (k + 1)), Doubles.product(new double[] {1, 0, 0, fast}, turn(-0.05 * k), 2), 2);
                },
                1e-10);
    }

    private static double[] turn(double angle) {
        return new double[] {Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle)};
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN})
    void aSingularOrUndefinedSystemHasNoSolution(double entry) {
        assertThat(CyclicSystem.solve(
                        Collections.nCopies(3, new double[] {0.5, entry, entry, 1}),
                        List.of(new double[] {1, 1, 1, 0, 0}, new double[] {0, 0, 0, 0, 1}),
                        new double[] {1}))
                .isEmpty();
    }
}
