package dev.vole.schemes.stepper;

import static dev.vole.schemes.Hybrids.every;
import static dev.vole.schemes.Hybrids.flow;
import static dev.vole.schemes.Hybrids.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.HybridFlow;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The growth of tangents through jumps. */
class TurningFrameTest {
    private static double[] exponents(HybridFlow flow, double discard, double length) {
        TangentGrowth.Plan plan = new TangentGrowth.Plan(flow.skeleton().dimension(), discard, length, 1);
        return Arrays.stream(OrbitQueue.alone(queue -> Stepper.of(flow).tangentGrowth(queue, plan, parts -> {}))
                        .logarithms())
                .mapToDouble(parts -> parts[0] / length)
                .toArray();
    }

    /** x has a cycle of period log 2, along which nothing grows, and y is tripled once in each. */
    @Test
    void aCycleThroughATriggerHasAZeroExponent() {
        HybridFlow flow = when(flow("x' = x; y' = -2*y; init x = 1.5, y = 0"), "x - 2", "x", "x/2", "y", "3*y");

        assertThat(exponents(flow, 60 * Math.log(2), 20 * Math.log(2)))
                .containsExactly(new double[] {0, Math.log(3) / Math.log(2) - 2}, within(1e-6));
    }

    @Test
    void aPulseAddsItsStretch() {
        assertThat(exponents(every(flow("x' = -x; init x = 1"), "2", "1", "x", "3*x"), 0, 20))
                .containsExactly(new double[] {Math.log(3) / 2 - 1}, within(1e-7));
    }

    @Test
    void anOrbitThatSlidesHasOnlyTheExponentsWithinItsSurface() {
        assertThat(exponents(flow("x' = 1 - if(x > 1, 2, 0); y' = if(x > 1, 1, 0) - 3*y; init x = 0, y = 0"), 10, 20))
                .containsExactly(new double[] {-3}, within(1e-6));
    }
}
