package dev.vole.analysis.portrait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.model.Flow;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortraitTest {
    private static final Window WINDOW = new Window(List.of(new Interval(-2, 2.1), new Interval(-2, 2.1)));

    @Test
    void aNullclineFollowsZerosAndNotPoles() {
        List<Nullcline> pieces = Nullcline.of(Systems.of("x' = x^2 + y^2 - 1; y' = 1 + 9/(x - 0.3)"), WINDOW);

        assertThat(pieces)
                .singleElement()
                .satisfies(circle -> assertThat(circle.points())
                        .allSatisfy(point -> assertThat(Math.hypot(point.get(0), point.get(1)))
                                .isCloseTo(1, within(1e-4))));
    }

    @Test
    void separatricesOfAHamiltonianSaddleKeepItsEnergy() {
        Flow flow = Systems.flow("x' = y; y' = x - x^3");
        List<Separatrix> curves = Separatrix.of(flow, Equilibria.of(flow).points(), WINDOW, 5);

        assertThat(curves).extracting(Separatrix::stable).containsExactlyInAnyOrder(true, true, false, false);
        for (Separatrix curve : curves) {
            double[] x = curve.orbit().values(0);
            double[] y = curve.orbit().values(1);
            assertThat(Doubles.largest(x)).isCloseTo(Math.sqrt(2), within(1e-2));
            assertThat(Doubles.largest(Doubles.of(x.length, k -> y[k] * y[k] - x[k] * x[k] + Math.pow(x[k], 4) / 2)))
                    .isLessThan(1e-6);
        }
    }
}
