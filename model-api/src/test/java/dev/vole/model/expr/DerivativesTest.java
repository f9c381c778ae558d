package dev.vole.model.expr;

import static dev.vole.model.expr.RandomExpressions.X;
import static dev.vole.model.expr.RandomExpressions.Y;
import static dev.vole.model.expr.RandomExpressions.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.algebra.Differences;
import dev.vole.model.kernel.Kernel;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DerivativesTest {
    @Property(seed = "1", tries = 400)
    void eachOrderUpToThreeIsTheSlopeOfTheOneBefore(@ForAll long seed) {
        Random random = new Random(seed);
        Expr f = RandomExpressions.smooth(random, 3);
        double x = random.nextDouble();
        double y = random.nextDouble();
        double h = 1e-4;
        for (int order = 1; order <= 3; order++) {
            double slope =
                    (8 * (at(f, x + h, y) - at(f, x - h, y)) - at(f, x + 2 * h, y) + at(f, x - 2 * h, y)) / (12 * h);
            f = f.derivative(X);
            assertThat(at(f, x, y)).as("order %d", order).isCloseTo(slope, within(1e-7 * (1 + Math.abs(slope))));
        }
    }

    @Test
    void anImplicitFunctionHasTheDerivativesOfLambertsW() {
        // W exp(W) = x has the series x - x^2 + 3/2 x^3.
        Expr w = ImplicitFunction.solve(
                        List.of(Y.times(Expr.of(Operator.EXP, Y)).minus(X)), List.of(Y), List.of(Expr.ONE))
                .get(0);
        Expr second = w.derivative(X).derivative(X);
        Kernel kernel = Kernel.of(List.of(w, w.derivative(X), second, second.derivative(X)), List.of(X));

        assertThat(kernel.evaluate(0)).containsExactly(new double[] {0, 1, -2, 9}, within(1e-13));
        assertThat(kernel.evaluate(Math.E)[0]).isCloseTo(1, within(1e-14));
        assertThat(kernel.evaluate(-1)[0]).isNaN();
    }

    @Test
    void aStepThatCancelsKeepsItsAccuracy() {
        Expr growth = X.times(Expr.of(Operator.EXP, Y.times(X))).minus(X);

        assertThat(at(Differences.perStep(growth, Y), 3, 1e-14)).isCloseTo(9, within(1e-12));
    }
}
