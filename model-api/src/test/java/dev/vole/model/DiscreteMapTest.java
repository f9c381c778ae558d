package dev.vole.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiscreteMapTest {

    private static Model model(String lines) {
        return ModelReader.parse(lines.replace(';', '\n'));
    }

    private static DiscreteMap written(String flow, String scheme, double step) {
        Model model = model(flow + ";scheme mine;" + scheme + ";end");
        return DiscreteMap.discretizing((Flow) model.system(), model.schemes().getOrDefault("mine", List.of()), step);
    }

    private static double[] atStart(DynamicalSystem system, List<Expr> formulas) {
        return Kernel.of(formulas, Graph.concat(system.stateSymbols(), system.parameterSymbols()))
                .evaluate(Doubles.concat(system.start().toArray(), system.parameterValues()));
    }

    /** At r = 4 the logistic map doubles the angle of x = sin^2. */
    @Test
    void aTurnIsTheIteratedMap() {
        DiscreteMap map =
                (DiscreteMap) model("x[n+1] = 4*x*(1 - x); init x = sin(0.3)^2").system();

        assertThat(atStart(map, map.turn(5))[0]).isCloseTo(Math.pow(Math.sin(32 * 0.3), 2), within(1e-13));
    }

    @Test
    void aNonlinearStepIsSolvedAndTendsToItsFlow() {
        DiscreteMap map = written("x' = -x^2; init x = 6", "(x[n+1] - x)/dt = -x[n+1]^2", 1);

        assertThat(atStart(map, map.next())[0]).isCloseTo(2, within(1e-14));
        assertThat(atStart(map, map.rates())[0]).isCloseTo(-4, within(1e-14));
        assertThat(atStart(map, map.limitRates())).containsExactly(-36);
    }

    @Test
    void theSourceFollowsEveryChangeButThatOfTheStep() {
        DiscreteMap map = written("param r = 1; x' = r*x", "x[n+1] = x + dt*r*x", 0.5);
        DiscreteMap changed =
                map.withParameter("r", 3).withParameter("dt", 0.25).withStart(map.state(8));
        Flow source = changed.source().orElseThrow();

        assertThat(atStart(changed, changed.next())).containsExactly(14);
        assertThat(atStart(source, source.rates())).containsExactly(24);
        assertThat(changed.stepSize()).isEqualTo(0.25);
        assertThat(source.stepSize()).isZero();
    }

    @Test
    void valuesThatBreakAnAssumptionAreRefused() {
        DiscreteMap map =
                written("param r = 1; x' = r*x", "x[n+1] = x + dt*r*x", 0.5).assuming(List.of(Expr.symbol("r")));

        assertThat(map.withParameter("r", 0).parameterValues()).containsExactly(0, 0.5);
        assertThatThrownBy(() -> map.withParameter("r", -1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("r >= 0");
    }

    @Test
    void aNextStateThatNoEquationHoldsIsRefused() {
        Variable x = Variable.of("x");

        assertThatThrownBy(() -> DiscreteMap.of(List.of(x), List.of(), List.of(new Equation(x.symbol(), Expr.ONE))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("do not determine x[n+1]");
    }

    @Test
    void theLimitDoesNotDependOnTheOrderOfTheEquations() {
        DiscreteMap map = written(
                "a' = -a; b' = -2*b; c' = -3*c; d' = -4*d; init a = 1, b = 1, c = 1, d = 1",
                "d[n+1] = d - 4*dt*d; a[n+1] = a - dt*a; b[n+1] = b - 2*dt*b; c[n+1] = c - 3*dt*c",
                0.1);

        assertThat(atStart(map, map.limitRates())).containsExactly(-1, -2, -3, -4);
    }
}
