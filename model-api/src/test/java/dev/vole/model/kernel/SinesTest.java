package dev.vole.model.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinesTest {
    private static final Expr X = Expr.symbol("x");
    private static final BlockKernel BOTH = BlockKernel.of(
            List.of(Expr.of(Operator.SIN, X), Expr.of(Operator.COS, X)), List.of(X), List.of(), List.of());

    private static double[][] sinesAndCosines(double... x) {
        double[][] values = new double[2][x.length];
        BOTH.newFunction(x.length).bind(List.of(x), List.of(values)).run(x.length);
        return values;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 10, 1e4, 2e8, 1e12})
    void theyAgreeWithTheLibrary(double reach) {
        double[] x = new Random(1).doubles(5000, -reach, reach).toArray();
        double error = reach <= 2e8 ? 1e-15 : Math.ulp(reach);

        double[][] values = sinesAndCosines(x);

        assertThat(values[0]).containsExactly(Doubles.of(x.length, k -> StrictMath.sin(x[k])), within(error));
        assertThat(values[1]).containsExactly(Doubles.of(x.length, k -> StrictMath.cos(x[k])), within(error));
    }

    @Test
    void aSmallSineKeepsItsDigitsAndNoNumberHasNone() {
        assertThat(sinesAndCosines(0, 1e-200, Double.NaN, Double.POSITIVE_INFINITY)[0])
                .containsExactly(0, 1e-200, Double.NaN, Double.NaN);
    }
}
