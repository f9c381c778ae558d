package dev.vole.analysis.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenvaluesTest {
    private static List<Complex> eigenvalues(double[] matrix) {
        int n = (int) Math.sqrt(matrix.length);
        return Eigenvalues.blocks(matrix, n).stream()
                .flatMap(block -> Eigenvalues.ofBlock(matrix, n, block).stream())
                .toList();
    }

    private static void assertSpectrum(double[] matrix, List<Complex> planted, double error) {
        List<Complex> left = new ArrayList<>(eigenvalues(matrix));
        assertThat(left).hasSameSizeAs(planted);
        for (Complex value : planted) {
            Complex nearest = Collections.min(
                    left,
                    Comparator.comparingDouble(found -> found.subtract(value).abs()));
            assertThat(nearest.subtract(value).abs())
                    .as("%s in %s", value, left)
                    .isLessThanOrEqualTo(error);
            left.remove(nearest);
        }
    }

    /** Real rates and rotations, mixed by an orthogonal matrix, in units up to 24 decades apart and any unit of time. */
    @Property(seed = "7", tries = 400)
    void aPlantedSpectrumSurvivesBadScaling(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(8);
        double speed = Math.pow(10, random.nextInt(41) - 20);
        RealMatrix normal = MatrixUtils.createRealMatrix(n, n);
        List<Complex> planted = new ArrayList<>();
        for (int i = 0; i < n; i = planted.size()) {
            double re = speed * random.nextGaussian();
            double im = i + 1 < n && random.nextBoolean() ? speed * random.nextGaussian() : 0;
            normal.setSubMatrix(im == 0 ? new double[][] {{re}} : new double[][] {{re, -im}, {im, re}}, i, i);
            planted.addAll(im == 0 ? List.of(new Complex(re)) : List.of(new Complex(re, im), new Complex(re, -im)));
        }
        double[][] noise = new double[n][];
        Arrays.setAll(noise, i -> Doubles.of(n, j -> random.nextGaussian()));
        RealMatrix turn = new QRDecomposition(MatrixUtils.createRealMatrix(noise)).getQ();
        RealMatrix mixed = turn.multiply(normal).multiply(turn.transpose());
        double[] units = Doubles.of(n, i -> Math.pow(10, 24 * random.nextDouble() - 12));

        assertSpectrum(
                Doubles.of(n * n, k -> mixed.getEntry(k / n, k % n) * units[k / n] / units[k % n]),
                planted,
                1e-11 * speed);
    }

    /** A cyclic permutation, as in a life cycle with one breeding stage, is the classic trap for QR's shifts. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 8, 12})
    void aCyclicMatrixHasTheRootsOfUnity(int n) {
        assertSpectrum(Doubles.of(n * n, k -> k / n == (k % n + 1) % n ? 1 : 0), Complex.ONE.nthRoot(n), 1e-13);
    }

    /** The trace is -1e8 and the determinant 1, so the school formula would lose the small root altogether. */
    @Test
    void theSlowRateOfAStiffPairKeepsItsDigits() {
        assertThat(eigenvalues(new double[] {0, 1, -1, -1e8}).get(1).getReal()).isCloseTo(-1e-8, within(1e-23));
    }

    @Test
    void anInvasionRateIsExactBesideLargeResidents() {
        double[] matrix = {-1e9, 5, -3e9, 0, 1e-20, 0, 2e9, 7, -1};

        assertThat(Eigenvalues.blocks(matrix, 3)).containsExactly(new int[] {0, 2}, new int[] {1});
        assertThat(eigenvalues(matrix)).contains(new Complex(1e-20));
    }

    @Test
    void aChainOfCouplingsIsOneBlockOnlyIfItCloses() {
        assertThat(Eigenvalues.blocks(new double[] {0, 1, 0, 0, 0, 1, 1, 0, 0}, 3))
                .hasSize(1);
        assertThat(Eigenvalues.blocks(new double[] {0, 1, 0, 0, 0, 1, 0, 0, 0}, 3))
                .hasSize(3);
    }
}
