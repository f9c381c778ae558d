package dev.vole.model.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.support.Doubles;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnExpTest {
    @Test
    void isWithinAnUlpOfTheStrictExponential() {
        Random random = new Random(1);
        double[] edges = {
            0,
            1,
            -700,
            700,
            709.78,
            710,
            -745,
            -746,
            1e300,
            -1e300,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NaN
        };
        double[] in = Doubles.concat(Doubles.of(200_000, k -> random.nextGaussian() * Math.pow(10, k % 7 - 4)), edges);
        double[] out = new double[in.length];
        ColumnExp.exp(in, out, in.length);
        assertThat(IntStream.range(0, in.length).filter(k -> {
                    double exact = StrictMath.exp(in[k]);
                    return Double.compare(exact, out[k]) != 0 && !(Math.abs(out[k] - exact) <= Math.ulp(exact));
                }))
                .isEmpty();
    }

    @Test
    void aLoneArgumentIsRightAtAnySize() {
        double[] sizes = Doubles.concat(
                Doubles.of(6000, k -> k / 4.0), new double[] {1e-300, 1e13, 1e300, Double.POSITIVE_INFINITY});
        double[] out = new double[1];
        for (double size : sizes) {
            for (double x : new double[] {size, -size}) {
                ColumnExp.exp(new double[] {x}, out, 1);
                assertThat(out[0]).as("exp %s", x).isCloseTo(StrictMath.exp(x), withinPercentage(1e-13));
                ColumnExp.expm1(new double[] {x}, out, 1);
                assertThat(out[0]).as("expm1 %s", x).isCloseTo(StrictMath.expm1(x), withinPercentage(1e-10));
            }
        }
    }
}
