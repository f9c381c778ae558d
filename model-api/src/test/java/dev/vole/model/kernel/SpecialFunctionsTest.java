package dev.vole.model.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.ImplicitFunction;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.RandomExpressions;
import dev.vole.model.text.ModelReader;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the compilers rewrite or solve, and so could get wrong in their own way. */
class SpecialFunctionsTest {
    private static final Expr X = RandomExpressions.X;
    private static final Expr Y = RandomExpressions.Y;

    private static void assertCompiledAs(String text, DoubleUnaryOperator exact, double... points) {
        List<Expr> formula = List.of(ModelReader.formula(text, List.of("x")));
        Block block = BlockKernel.of(formula, List.of(X), List.of(), List.of()).newBlock(points.length);
        Arrays.stream(points).forEach(x -> block.add(new double[] {x}));
        block.step(1);
        for (int lane = 0; lane < points.length; lane++) {
            double expected = exact.applyAsDouble(points[lane]);
            assertThat(new double[] {
                        block.column(0)[lane], Kernel.of(formula, List.of(X)).evaluate(points[lane])[0]
                    })
                    .as("%s at %s", text, points[lane])
                    .containsExactly(new double[] {expected, expected}, within(1e-12 * Math.abs(expected)));
        }
    }

    @Test
    void aRareParasitoidKeepsItsRateOfAttack() {
        assertCompiledAs("1 - exp(-x)", x -> -StrictMath.expm1(-x), 1e-300, 1e-17, 1e-5, 0.3, 40);
        assertCompiledAs("exp(x) - 1", StrictMath::expm1, -40, -1e-20, 1e-9, 700);
    }

    @ParameterizedTest
    @ValueSource(ints = {-17, -16, -3, -1, 2, 5, 16, 17})
    void aWholePowerKeepsTheSignOfItsBase(int power) {
        assertCompiledAs("x^(" + power + ")", x -> StrictMath.pow(x, power), -1.7, -0.3, 0.9, 12);
    }

    @Test
    void theBranchThatIsNotTakenMayBeUndefined() {
        assertCompiledAs("if(x > 0, log(x), sqrt(-x))", x -> x > 0 ? StrictMath.log(x) : Math.sqrt(-x), -4, 3, -9, 0.5);
    }

    /** From 0, undamped steps on this arctangent overshoot ever further. */
    @Test
    void dampingFindsARootFromWhichNewtonsMethodRunsAway() {
        List<Expr> root =
                ImplicitFunction.solve(List.of(Expr.of(Operator.ATAN, Y.minus(X))), List.of(Y), List.of(Expr.ONE));

        assertThat(Kernel.of(root, List.of(X)).evaluate(10)[0]).isCloseTo(10, within(1e-14));
    }

    @Test
    void anEquationWithNoRealRootHasNoValue() {
        Kernel kernel = Kernel.of(
                ImplicitFunction.solve(List.of(Y.plus(Expr.ONE).pow(2).minus(X)), List.of(Y), List.of(Expr.ONE)),
                List.of(X));

        assertThat(kernel.evaluate(9)[0]).isCloseTo(2, within(1e-14));
        assertThat(kernel.evaluate(-2)[0]).isNaN();
    }
}
