package dev.vole.schemes.orbit.batch;

import static dev.vole.schemes.Hybrids.every;
import static dev.vole.schemes.Hybrids.flow;
import static dev.vole.schemes.Hybrids.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The state at an event and its derivatives, against those of closed forms. */
class FlowFunctionTest {
    /** Holds the first variable and its derivatives of up to third order against a formula in the start and the parameters. */
    private static void assertAgrees(HybridFlow flow, boolean afterLeaving, String formula, String... by) {
        Flow skeleton = flow.skeleton();
        List<Expr> inputs = Graph.concat(skeleton.stateSymbols(), skeleton.parameterSymbols());
        double[] point = Doubles.concat(skeleton.start().toArray(), skeleton.parameterValues());
        Expr computed = FlowFunction.of("P", flow, flow.events().size() - 1, afterLeaving, Expr.constant(100))
                .at(inputs)
                .get(0);
        Expr exact =
                when(flow, formula).events().get(flow.events().size()).timing().get(0);
        for (int order = 0; order <= by.length; order++) {
            double[] values = Kernel.of(List.of(computed, exact), inputs).evaluate(point);
            assertThat(values[0]).as("order %d", order).isCloseTo(values[1], within(1e-9 * (1 + Math.abs(values[1]))));
            if (order < by.length) {
                computed = computed.derivative(Expr.symbol(by[order]));
                exact = exact.derivative(Expr.symbol(by[order]));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x x x", "T x", "x T T", "p r x"})
    void logisticGrowthAndAHarvest(String by) {
        HybridFlow flow = every(
                flow("param r = 0.7, p = 0.3, T = 2; x' = r*x*(1 - x); init x = 0.2"), "T", "T", "x", "(1 - p)*x");

        assertAgrees(flow, false, "(1 - p)*x*exp(r*T)/(1 + x*(exp(r*T) - 1))", by.split(" ", -1));
    }

    /** It grows at rate 1 up to h, which takes log(h/x), and at rate r for the rest of the period. */
    @ParameterizedTest
    @ValueSource(strings = {"x x x", "h x", "r h h"})
    void aThresholdOnTheWay(String by) {
        HybridFlow flow = every(flow("param r = 0.4, h = 2; x' = if(x > h, r, 1)*x; init x = 0.8"), "3", "3");

        assertAgrees(flow, false, "h*exp(r*(3 - log(h/x)))", by.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"L x", "L L"})
    void aSeasonWhoseLengthVaries(String by) {
        HybridFlow flow = every(flow("param L = 0.3; x' = x - if(mod(t, 1) < L, 3*x, 0); init x = 0.8"), "1", "1");

        assertAgrees(flow, false, "x*exp(1 - 3*L)", by.split(" ", -1));
    }

    /** y reaches 1 at the time 1 - y and slides there, where x has half its rate. */
    @ParameterizedTest
    @ValueSource(strings = {"y y", "x y"})
    void aStretchOfSliding(String by) {
        HybridFlow flow = every(flow("x' = if(y > 1, 0, x); y' = if(y > 1, -1, 1); init x = 1, y = 0.2"), "2", "2");

        assertAgrees(flow, false, "x*exp(1 - y + (1 + y)/2)", by.split(" ", -1));
    }

    /** A spiral that starts just short of the section y = 0 goes all the way round before it counts. */
    @ParameterizedTest
    @ValueSource(strings = {"x x", "y x", "a y"})
    void theReturnToASection(String by) {
        HybridFlow flow = when(flow("param a = -0.1; x' = a*x - y; y' = x + a*y; init x = 2, y = -0.01"), "y");

        assertAgrees(flow, true, "sqrt(x^2 + y^2)*exp(a*(2*pi - atan(y/x)))", by.split(" ", -1));
    }

    @Test
    void anOrbitThatNeverArrivesHasNoValue() {
        FlowFunction function =
                FlowFunction.of("P", when(flow("x' = 1 - x; init x = 0"), "x - 2"), 0, false, Expr.constant(50));

        assertThat(function.applyToAll(List.of(new double[] {0})).get(0)).containsExactly(Double.NaN);
    }
}
