package dev.vole.schemes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.text.ModelReader;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class StiffTest {
    private static Orbit orbit(String model, double duration, int intervals) {
        return Orbit.integrate((Flow) ModelReader.parse(model).system(), duration, intervals);
    }

    /** The reference values of the Bari test set (Mazzia and Magherini 2008). */
    @Test
    void robertsonsKineticsReachTheirPublishedState() {
        State end = orbit(
                        "a' = -0.04*a + 1e4*b*c\nb' = 0.04*a - 1e4*b*c - 3e7*b^2\nc' = 3e7*b^2\ninit a = 1, b = 0, c = 0",
                        1e11,
                        1)
                .last();
        assertThat(end.get("a")).isCloseTo(0.2083340149701255e-7, withinPercentage(1e-4));
        assertThat(end.get("b")).isCloseTo(0.8333360770334713e-13, withinPercentage(1e-4));
    }

    /** From the same set. */
    @Test
    void vanDerPolReachesItsPublishedState() {
        assertThat(orbit("x' = y\ny' = 1000*(1 - x^2)*y - x\ninit x = 2, y = 0", 2000, 1)
                        .last()
                        .get("x"))
                .isCloseTo(1.706167732170469, within(1e-9));
    }

    /** Prothero and Robinson's equation has the solution sin t, which long steps could reach and yet miss in between. */
    @Test
    void statesWithinLongStepsAreAccurate() {
        Orbit orbit = orbit("x' = -1e8*(x - sin(t)) + cos(t)\ninit x = 0", 100, 997);
        assertThat(orbit.size()).isEqualTo(998);
        assertThat(orbit.values(0))
                .containsExactly(Arrays.stream(orbit.times()).map(Math::sin).toArray(), within(1e-10));
    }
}
