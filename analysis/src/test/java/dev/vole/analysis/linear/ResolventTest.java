package dev.vole.analysis.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class ResolventTest {
    /** (A - shift I) x. */
    private static ComplexVector shifted(double[] matrix, Complex shift, ComplexVector x) {
        int n = x.re().length;
        Function<double[], double[]> apply =
                part -> Doubles.of(n, i -> Doubles.dot(Arrays.copyOfRange(matrix, i * n, i * n + n), part));
        return new ComplexVector(apply.apply(x.re()), apply.apply(x.im())).plus(-1, x.times(shift));
    }

    @Property(seed = "8", tries = 100)
    void solvingUndoesTheShiftedMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(5);
        double[] matrix = Doubles.of(n * n, k -> random.nextDouble());
        Complex shift = new Complex(random.nextGaussian(), n + 1);
        ComplexVector x =
                new ComplexVector(random.doubles(n).toArray(), random.doubles(n).toArray());

        ComplexVector found =
                Resolvent.solve(matrix, shift, shifted(matrix, shift, x)).orElseThrow();

        assertThat(Doubles.norm(found.plus(-1, x).moduli())).isLessThan(1e-13);
    }

    @Test
    void anEigenvalueIsNoShift() {
        assertThat(Resolvent.solve(
                        new double[] {0, -2, 2, 0}, new Complex(0, 2), ComplexVector.real(new double[] {1, 0})))
                .isEmpty();
    }

    @Property(seed = "9", tries = 100)
    void eigenvectorsSatisfyTheirEquationOnBothSides(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(5);
        double[] matrix = Doubles.of(n * n, k -> random.nextGaussian());

        for (Complex value :
                Eigenvalues.ofBlock(matrix, n, IntStream.range(0, n).toArray())) {
            for (double[] side : List.of(matrix, Resolvent.transpose(matrix, n))) {
                ComplexVector vector = Resolvent.eigenvector(side, n, value, n);
                assertThat(vector.dot(vector).getReal()).isCloseTo(1, within(1e-14));
                assertThat(Doubles.norm(shifted(side, value, vector).moduli())).isLessThan(1e-11);
                assertThat(Doubles.norm(shifted(side, value.conjugate(), vector.conjugate())
                                .moduli()))
                        .isLessThan(1e-11);
            }
        }
    }

    @Test
    void anEigenvectorAlongAnAxisHasExactZeros() {
        assertThat(Resolvent.eigenvector(new double[] {-1, 3, 0, 2}, 2, new Complex(-1), 2)
                        .re())
                .containsExactly(1, 0);
    }

    @Test
    void theInnerProductIsConjugateInItsFirstVector() {
        ComplexVector one = ComplexVector.real(new double[] {1});

        assertThat(one.times(Complex.I).dot(one).getImaginary()).isEqualTo(-1);
    }
}
