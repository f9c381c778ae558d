package dev.vole.analysis.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.Systems;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;
import dev.vole.model.kernel.Kernel;
import java.util.List;
import org.junit.jupiter.api.Test;

class SectionsTest {
    /** The normal form of Hopf's bifurcation: r' = r (a - r^2), and one turn in a time 2 pi. */
    private static final DynamicalSystem HOPF = Systems.of(
            "param a = 0.25; x' = a*x - y - x*(x^2 + y^2); y' = x + a*y - y*(x^2 + y^2); init x = 0.1, y = 0");

    private static final Section UPWARD = new Section.Surface(Expr.symbol("y"));

    /** The radius after a time. */
    private static double radius(double a, double from, double time) {
        return Math.sqrt(a / (1 + (a / from / from - 1) * Math.exp(-2 * a * time)));
    }

    @Test
    void aSurfaceIsCrossedOnceInEachTurnAndInOneDirection() {
        Crossings crossings = Crossings.of(HOPF, UPWARD, 1, 20, 100);

        assertThat(crossings.states()).hasSize(20);
        for (int k = 0; k < 20; k++) {
            double time = 2 * Math.PI * (k + 1);
            assertThat(crossings.times().get(k)).isCloseTo(time, within(1e-7));
            assertThat(crossings.states().get(k).toArray())
                    .containsExactly(new double[] {radius(0.25, 0.1, time), 0}, within(1e-8));
        }
        assertThat(crossings.period()).hasValue(1);
        assertThat(crossings.meanReturnTime().orElseThrow()).isCloseTo(2 * Math.PI, within(1e-8));
    }

    @Test
    void thePeaksOfTwoWavesRepeatWithTheSlower() {
        DynamicalSystem waves = Systems.of("x' = -2*sin(2*t) - 0.5*sin(t); init x = 1.5");

        Crossings peaks = Crossings.of(waves, new Section.Extrema("x", true), 1, 12, 100);

        // x = cos 2t + cos(t)/2
        assertThat(peaks.states().stream()
                        .mapToDouble(state -> state.get(0))
                        .limit(2)
                        .toArray())
                .containsExactly(new double[] {0.5, 1.5}, within(1e-8));
        assertThat(peaks.period()).hasValue(2);
    }

    @Test
    void anOrbitAtRestHasNoPeaksAndNoMap() {
        DynamicalSystem sink = HOPF.withParameter("a", -1);

        assertThat(Crossings.of(sink, new Section.Extrema("x", true), 50, 10, 100)
                        .states())
                .isEmpty();
        assertThat(Crossings.of(sink, UPWARD, 50, 10, 100).states()).isEmpty();
        assertThatThrownBy(() -> SectionMap.of(sink, new Section.Extrema("x", true)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("does not keep crossing");
    }

    @Test
    void theMapOfAPlaneSectionHasTheOtherVariablesAndTheCyclesMultiplier() {
        DiscreteMap map = SectionMap.of(HOPF, UPWARD);
        Kernel step = Kernel.of(
                List.of(map.next().get(0), map.next().get(0).derivative(Expr.symbol("x"))),
                List.of(Expr.symbol("x"), Expr.symbol("a")));

        assertThat(map.variableNames()).containsExactly("x");
        assertThat(step.evaluate(0.2, 0.1)[0]).isCloseTo(radius(0.1, 0.2, 2 * Math.PI), within(1e-10));
        assertThat(step.evaluate(0.5, 0.25)).containsExactly(new double[] {0.5, Math.exp(-Math.PI)}, within(1e-10));
    }

    @Test
    void aForcedFlowHasNoMapOfASection() {
        assertThatThrownBy(() -> SectionMap.of(Systems.of("x' = y; y' = sin(t) - x - y"), UPWARD))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("depends on time");
    }
}
