package dev.vole.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.Model;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenSchemeTest {
    private static DiscreteMap scheme(String flow, String equations, double step) {
        Model model = ModelReader.parse(flow + "\nscheme s\n" + equations + "\nend");
        return Schemes.named("s", model).discretize((Flow) model.system(), step);
    }

    @Test
    void equationsAreSolvedInWhateverOrderWorks() {
        DiscreteMap map = scheme(
                "x' = -x\ny' = x\ninit x = 3, y = 1", "(y[n+1] - y)/dt = x[n+1]^2\n(x[n+1] - x)/dt = -x[n+1]", 0.5);

        assertThat(Graph.isExplicit(map.next())).isTrue();
        assertThat(Orbit.iterate(map, 1).last().toArray()).containsExactly(2, 3);
    }

    @Test
    void coupledLinearEquationsAreSolvedTogether() {
        // The trapezoid rule turns the harmonic oscillator by 2 atan(dt/2) in each step.
        DiscreteMap map = scheme(
                "x' = y\ny' = -x\ninit x = 0, y = 1",
                "(x[n+1] - x)/dt = (y + y[n+1])/2\n(y[n+1] - y)/dt = -(x + x[n+1])/2",
                0.7);
        double angle = 10 * 2 * Math.atan(0.35);

        assertThat(Graph.isExplicit(map.next())).isTrue();
        assertThat(Orbit.iterate(map, 10).last().toArray())
                .containsExactly(new double[] {Math.sin(angle), Math.cos(angle)}, within(1e-14));
    }

    @Test
    void aNonlinearEquationIsSolvedByNewtonAndDifferentiatedImplicitly() {
        // With dt = 1/2 the next state is sqrt(1 + 2x) - 1.
        DiscreteMap map = scheme("x' = -x^2", "(x[n+1] - x)/dt = -x[n+1]^2", 0.5);
        Expr x = Expr.symbol("x");
        Expr next = map.next().get(0);
        Kernel kernel = Kernel.of(
                List.of(next, next.derivative(x), next.derivative(x).derivative(x)), List.of(x, DiscreteMap.STEP));

        assertThat(kernel.evaluate(4, 0.5)).containsExactly(new double[] {2, 1 / 3.0, -1 / 27.0}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x[n+1] = x + dt*x*(1 - x)",
                "x[n+1] = x*exp(dt*(1 - x))",
                "x[n+1] = x*(1 + dt)/(1 + dt*x)",
                "(x[n+1] - x)/(1 - exp(-dt)) = x - x*x[n+1]",
                "(x[n+1] - x)/dt = x[n+1]*(1 - x[n+1])"
            })
    void theRatesKeepTheirAccuracyAtATinyStep(String equation) {
        DiscreteMap map = scheme("x' = x*(1 - x)", equation, 1e-13);

        assertThat(Kernel.of(map.rates(), List.of(Expr.symbol("x"), DiscreteMap.STEP))
                        .evaluate(0.3, 1e-13)[0])
                .isCloseTo(0.21, within(1e-12));
    }

    @Test
    void rk4OfAForcedFlowIsSimpsonsRule() {
        Flow flow = (Flow) ModelReader.parse("x' = 4*t^3\ninit x = 0").system();

        assertThat(Orbit.iterate(Schemes.named("rk4").discretize(flow, 0.5), 4)
                        .last()
                        .get(0))
                .isCloseTo(16, within(1e-13));
    }
}
