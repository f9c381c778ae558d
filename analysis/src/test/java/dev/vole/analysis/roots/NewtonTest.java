package dev.vole.analysis.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Expressions;
import dev.vole.model.interval.Interval;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewtonTest {
    /** Undamped, the iteration on tanh diverges from any start beyond 1.09. */
    @Test
    void dampingConvergesWhereFullStepsOvershoot() {
        assertThat(Newton.solve(Expressions.equations("tanh(x - 2)", "x"), new double[] {5})
                        .orElseThrow())
                .containsExactly(new double[] {2}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 + 1e-9", "exp(-x)", "sqrt(x) + 1"})
    void aSmallResidualIsNotTakenForARoot(String function) {
        assertThat(Newton.solve(Expressions.equations(function, "x"), new double[] {1}))
                .isEmpty();
    }

    @Test
    void withFewerEquationsItTakesTheShortestWay() {
        assertThat(Newton.solve(Expressions.equations("x^2 + y^2 - 2", "x; y"), new double[] {3, 3})
                        .orElseThrow())
                .containsExactly(new double[] {1, 1}, within(1e-13));
    }

    /** The root (1, 2) of a circle and a hyperbola, in boxes of many sizes and with any offset. */
    @Property(seed = "4", tries = 300)
    void theIntervalOperatorNeverLosesARoot(@ForAll long seed) {
        Random random = new Random(seed);
        Equations equations = Expressions.equations("x^2 + y^2 - 5; x*y - 2", "x; y");
        double[] root = {1, 2};
        double size = Math.pow(10, 1 - 10 * random.nextDouble());
        Interval[] box = Boxes.of(
                2, i -> new Interval(root[i] - size * random.nextDouble(), root[i] + size * random.nextDouble()));

        Interval[] image =
                IntervalNewton.image(equations, box, equations.jacobian(box)).orElseThrow();

        assertThat(Boxes.contains(image, root)).isTrue();
        if (size < 1e-2) {
            assertThat(image[0].width()).as("quadratic contraction").isLessThan(20 * size * size + 1e-13);
        }
    }

    @Test
    void aBoxWithTwoRootsHasNoProofOfUniqueness() {
        Equations equations = Expressions.equations("x^2 - 1", "x");

        assertThat(IntervalNewton.prove(equations, new Interval[] {new Interval(-1.1, 3)}))
                .isEmpty();
        assertThat(IntervalNewton.prove(equations, new Interval[] {new Interval(0.9, 1.2)}))
                .isPresent();
    }
}
