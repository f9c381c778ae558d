package dev.vole.schemes;

import static dev.vole.schemes.Hybrids.every;
import static dev.vole.schemes.Hybrids.flow;
import static dev.vole.schemes.Hybrids.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.DiscreteMap;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;
import dev.vole.model.field.Field;
import dev.vole.schemes.stepper.DiscreteStepper;
import dev.vole.schemes.stepper.Lanes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The period that is read, and the map over it against closed forms. */
class StroboscopicMapTest {

    private static double period(HybridFlow flow, Optional<Expr> declared) {
        return StroboscopicMap.period(flow, declared).evaluate(flow.skeleton().valuesByName());
    }

    private static HybridFlow forcedBy(String term) {
        return flow("param w = 4, L = 49, b = 0; x' = " + term + " - x");
    }

    private static double[] step(DiscreteMap map, List<Expr> formulas) {
        return new Field(map, formulas).at(map.start().toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(2*pi*t)                             | 1
            cos(1 - w*pi*t)                         | 0.5
            sin(2*pi*t/L + x)                       | 49
            cos(pi*t)^2                             | 1
            abs(sin(pi*t/3))                        | 3
            tanh(tan(pi*t))                         | 1
            if(mod(t - 200, 365) < 3, x, 0)         | 365
            if(mod(t, L) < x, 1, 0)                 | 49
            mod(floor(t), 3)                        | 3
            sin(mod(t, 5))                          | 5
            sin(2*pi*t/7) + cos(2*pi*t/30)          | 210
            """)
    void readsThePeriod(String term, double expected) {
        assertThat(period(forcedBy(term), Optional.empty())).isCloseTo(expected, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t",
                "exp(-t)",
                "t*sin(t)",
                "sin(t^2)",
                "sin(x*t)",
                "heav(t - 3)",
                "floor(t)",
                "sin(t) + sin(sqrt(2)*t)"
            })
    void refusesForcingThatIsNotPeriodic(String term) {
        assertThatThrownBy(() -> StroboscopicMap.of(forcedBy(term), Optional.empty()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'period T'");
        assertThatThrownBy(() -> StroboscopicMap.of(forcedBy(term), Optional.of(Expr.ONE)))
                .hasMessageContaining("do not repeat");
    }

    @Test
    void checksADeclaredPeriod() {
        Optional<Expr> half = Optional.of(Expr.constant(0.5));

        assertThat(period(forcedBy("sin(2*pi*t)*cos(2*pi*t)"), half)).isEqualTo(0.5);
        assertThatThrownBy(() -> period(forcedBy("if(mod(t, 1) < 1e-9, 1, 0)"), half))
                .hasMessageContaining("do not repeat");
        assertThatThrownBy(() -> period(every(forcedBy("1"), "1", "1"), half)).hasMessageContaining("do not repeat");
    }

    @Test
    void holdsAParameterThatWouldBreakThePeriod() {
        DiscreteMap map = StroboscopicMap.of(every(forcedBy("sin(2*pi*t)"), "w", "w", "x", "x/2"), Optional.empty());

        assertThat(map.withParameter("L", 3).parameter("w").value()).isEqualTo(4);
        assertThatThrownBy(() -> map.withParameter("w", 4.1)).isInstanceOf(InvalidInputException.class);
    }

    /** x' = cos(w t) - x has the periodic solution (cos w t + w sin w t)/(1 + w^2). */
    @Test
    void aForcedLinearEquationAndItsDerivativeByTheFrequency() {
        DiscreteMap map = StroboscopicMap.of(flow("param w = 3; x' = cos(w*t) - x; init x = 2"), Optional.empty());
        Expr exact = flow("param w = 3; x' = 1/(1 + w^2) + (x - 1/(1 + w^2))*exp(-2*pi/w)")
                .skeleton()
                .rates()
                .get(0);
        Expr w = Expr.symbol("w");

        assertThat(step(map, List.of(map.next().get(0), map.next().get(0).derivative(w))))
                .containsExactly(step(map, List.of(exact, exact.derivative(w))), within(1e-11));
    }

    /** However the times round, each pulse acts once in each of its intervals. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0.3, 10",
        "0.1, 0, 10",
        "0.1, 0.7, 10",
        "1/3, 1, 3",
        "1/7, 50, 7",
        "1/49, 3, 49",
        "0.25, 7.1, 4",
        "1, -2.5, 1"
    })
    void pulsesWithinASeason(String interval, String first, int count) {
        DiscreteMap map = StroboscopicMap.of(
                every(flow("x' = x*sin(2*pi*t); y' = 0; init x = 1, y = 0"), interval, first, "y", "y + 1"),
                Optional.empty());

        assertThat(step(map, map.next())).containsExactly(new double[] {1, count}, within(1e-11));
    }

    @Test
    void anAbsentSpeciesStaysAbsentAndHasItsMultiplier() {
        DiscreteMap map = StroboscopicMap.of(
                every(flow("param T = 2; x' = x*(1 - x); init x = 0; domain x >= 0"), "T", "T", "x", "0.3*x"),
                Optional.empty());
        Expr x = Expr.symbol("x");

        assertThat(map.next().get(0).substitute(Map.of(x, Expr.ZERO))).isEqualTo(Expr.ZERO);
        assertThat(step(map, List.of(map.next().get(0).derivative(x)))[0]).isCloseTo(0.3 * Math.exp(2), within(1e-11));
    }

    /** It grows by e in a period, and is halved on reaching 2. */
    @Test
    void aTriggerOnTheWay() {
        DiscreteMap map = StroboscopicMap.of(
                when(flow("x' = x*(1 + sin(2*pi*t)/2); init x = 1.2"), "x - 2", "x", "x/2"), Optional.empty());

        assertThat(step(map, map.next())[0]).isCloseTo(0.6 * Math.E, within(1e-10));
    }

    /** All starts near the threshold reach it and stay, so the map is constant there. */
    @ParameterizedTest
    @ValueSource(doubles = {0.49, 0.5, 0.51})
    void aStartOnASlidingThreshold(double start) {
        DiscreteMap map = StroboscopicMap.of(
                flow("x' = x*(1 + 0.3*sin(2*pi*t) - x) - if(x > 0.5, x, 0); init x = " + start), Optional.empty());
        Expr next = map.next().get(0);

        assertThat(step(map, List.of(next, next.derivative(Expr.symbol("x")))))
                .containsExactly(new double[] {0.5, 0}, within(1e-10));
    }

    /** A harvested logistic population has the map of Beverton and Holt, here applied twice in each step. */
    @Test
    void aBlockOfOrbitsOfTheSecondIterate() {
        DiscreteMap map = StroboscopicMap.of(
                every(flow("param p = 0.5; x' = x*(1 - x)"), "1", "1", "x", "p*x"), Optional.empty());
        Lanes lanes = new Lanes(
                DiscreteStepper.of(map.withRightSides(map.variables(), map.turn(2)))
                        .laneRule(List.of("p"), 0),
                20);
        IntStream.range(0, 20).forEach(k -> lanes.add(new double[] {0.1 * k}, 0.05 * (k + 1)));
        lanes.advance(1);

        for (int k = 0; k < 20; k++) {
            double x = 0.1 * k;
            for (int turn = 0; turn < 2; turn++) {
                x = 0.05 * (k + 1) * x * Math.E / (1 + x * (Math.E - 1));
            }
            assertThat(lanes.state(k)[0]).isCloseTo(x, within(1e-8));
        }
    }
}
