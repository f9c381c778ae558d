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

    @Test
    void theNullclinesOfLotkaAndVolterraAreTheAxesAndTwoLines() {
        List<Nullcline> pieces = Nullcline.of(Systems.of("x' = x*(1 - y); y' = 3*y*(x - 0.5)"), WINDOW);

        assertThat(pieces).extracting(Nullcline::variable).containsExactly("x", "x", "y", "y");
        assertThat(pieces)
                .map(piece -> Window.extent(piece.points()).stream()
                        .map(side -> side.width() < 1e-4 ? Math.round(1e3 * side.midpoint()) / 1e3 : side)
                        .toList())
                .containsExactlyInAnyOrder(
                        List.of(0.0, WINDOW.side(1)),
                        List.of(WINDOW.side(0), 1.0),
                        List.of(WINDOW.side(0), 0.0),
                        List.of(0.5, WINDOW.side(1)));
    }

    @Test
    void arrowsStandAtTheCentresOfCellsWhereTheFieldHasAValue() {
        Flow flow = Systems.flow("x' = sqrt(x); y' = x*y");

        assertThat(Arrow.grid(flow, new Window(List.of(new Interval(-8, 8), new Interval(0, 4))), 2, 2))
                .containsExactly(
                        new Arrow(flow.state(4, 1), flow.state(2, 4)), new Arrow(flow.state(4, 3), flow.state(2, 12)));
    }

    @Test
    void theHorizonFollowsTheUnitOfTime() {
        Horizon slow = Horizon.of(Systems.of("x' = y; y' = -x - y/10"));
        Horizon fast = Horizon.of(Systems.of("x' = 1000*y; y' = -1000*x - 100*y"));

        assertThat(Math.exp(-slow.time() / 20))
                .as("what is left of the amplitude")
                .isBetween(1e-6, 1e-2);
        assertThat(fast.time()).isCloseTo(slow.time() / 1000, within(1e-12));
        assertThat(fast.fastestRate()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void aSeasonalFlowIsFollowedForSeveralOfItsYears() {
        assertThat(Horizon.of(Systems.of("x' = -x + if(mod(t, 365) < 3, 1, 0)")).time())
                .isBetween(10 * 365.0, 14 * 365.0);
        assertThat(Horizon.of(Systems.of("x' = -x + t")).time()).isEqualTo(100);
    }
}
