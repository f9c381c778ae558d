package dev.vole.model.kernel;

import static dev.vole.model.expr.RandomExpressions.INPUTS;
import static dev.vole.model.expr.RandomExpressions.X;
import static dev.vole.model.expr.RandomExpressions.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.RandomExpressions;
import dev.vole.model.expr.Vectors;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KernelTest {
    @Property(seed = "5", tries = 200)
    void compiledCodeAgreesWithTheInterpreter(@ForAll long seed) {
        Random random = new Random(seed);
        Expr f = RandomExpressions.smooth(random, 4);
        double expected = RandomExpressions.at(f, 0.3, -1.7);

        assertThat(Kernel.of(List.of(f), INPUTS).evaluate(0.3, -1.7)[0])
                .isCloseTo(expected, within(1e-13 * (1 + Math.abs(expected))));
    }

    @Property(seed = "6", tries = 100)
    void eachLaneOfABlockHasTheBitsOfASingleOrbit(@ForAll long seed) {
        Random random = new Random(seed);
        Expr lane = Expr.symbol("p");
        Expr shared = Expr.symbol("q");
        List<Expr> updates = List.of(
                RandomExpressions.smooth(random, 4).times(lane.plus(shared)),
                random.nextBoolean() ? X : RandomExpressions.any(random, 3).plus(Expr.of(Operator.SIN, shared)));
        Kernel single = Kernel.of(updates, List.of(X, Y, lane, shared));
        BlockKernel kernel = BlockKernel.of(updates, INPUTS, List.of(lane), List.of(shared));
        Block block = kernel.newBlock(37, 0.25);
        IntStream.range(0, 37).forEach(i -> block.add(new double[] {0.1 * i, 1}, 0.01 * i));
        block.remove(0);
        block.step(3);

        for (int slot = 0; slot < block.size(); slot++) {
            int i = slot == 0 ? 36 : slot;
            Block alone = kernel.newBlock(1, 0.25);
            alone.add(new double[] {0.1 * i, 1}, 0.01 * i);
            alone.step(1);
            // A block regroups its products, so only blocks agree in every bit.
            double exact = single.evaluate(0.1 * i, 1, 0.01 * i, 0.25)[0];
            assertThat(alone.column(0)[0]).isCloseTo(exact, within(1e-12 * (1 + Math.abs(exact))));
            alone.step(2);
            assertThat(new double[] {block.column(0)[slot], block.column(1)[slot]})
                    .containsExactly(alone.column(0)[0], alone.column(1)[0]);
        }
    }

    @Test
    void anExpressionTooLargeForOneMethodIsSplit() {
        Expr sum = Expr.sum(IntStream.rangeClosed(1, 20_000)
                .mapToObj(k -> X.times(Expr.constant(k)))
                .toList());

        assertThat(Kernel.of(List.of(sum), List.of(X)).evaluate(2)).containsExactly(20_000 * 20_001.0);
    }

    @Test
    void aLargeLinearSystemIsSolvedWithPivoting() {
        // A cyclic shift scaled by x, so every diagonal entry is 0.
        List<Expr> matrix = IntStream.range(0, 25)
                .mapToObj(k -> k % 5 == (k / 5 + 1) % 5 ? X : Expr.ZERO)
                .toList();
        List<Expr> solution = Vectors.solve(
                matrix, IntStream.rangeClosed(1, 5).mapToObj(Expr::constant).toList());

        assertThat(Kernel.of(Graph.concat(solution, List.of(solution.get(0).derivative(X))), List.of(X))
                        .evaluate(2))
                .containsExactly(2.5, 0.5, 1, 1.5, 2, -1.25);
    }
}
