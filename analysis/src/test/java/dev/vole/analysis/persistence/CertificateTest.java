package dev.vole.analysis.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks each certificate as a referee would: from the equations alone, at states drawn from where it is claimed. */
class CertificateTest {
    private static final int STATES = 300;
    private static final double ROUNDING = 1e-9;

    private static final String CHAIN = "x' = x*(1 - x) - 5*x*y/(1 + 3*x); y' = 1.5*x*y/(1 + 3*x) - 0.7*y*z - 0.1*y;"
            + " z' = 0.1*y*z - 0.3*z; domain x >= 0, y >= 0, z >= 0";
    private static final String PREDATION = "x' = x*(1 - x/2) - 3*x*y; y' = x*y - y/2; domain x >= 0, y >= 0";

    private static <T extends Certificate> List<T> steps(Claim claim, Class<T> kind) {
        List<T> steps = claim.certificates().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
        assertThat(steps).isNotEmpty();
        return steps;
    }

    /** Variables that are not named are 0, and an open side is sampled over six decades. */
    private static List<Map<String, Double>> states(DynamicalSystem system, Map<String, Interval> within) {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    Map<String, Double> state = new HashMap<>(system.valuesByName());
                    system.variableNames().forEach(name -> state.put(name, 0.0));
                    within.forEach((name, side) -> state.put(
                            name,
                            side.isBounded()
                                    ? side.at(random.nextDouble())
                                    : side.lower() + Math.pow(10, 6 * random.nextDouble() - 3)));
                    return state;
                })
                .limit(STATES)
                .toList();
    }

    private static Map<String, Interval> with(Map<String, Interval> within, String name, double from, double to) {
        Map<String, Interval> changed = new TreeMap<>(within);
        changed.put(name, new Interval(from, to));
        return changed;
    }

    private static Expr rightSide(DynamicalSystem system, String name) {
        return system.rightSides().get(system.variableIndex(name));
    }

    /** The rate of change of a linear function along a flow. */
    private static double rate(Expr sum, DynamicalSystem flow, Map<String, Double> state) {
        Map<String, Double> rates = new HashMap<>();
        flow.variableNames()
                .forEach(name -> rates.put(name, rightSide(flow, name).evaluate(state)));
        return sum.evaluate(rates);
    }

    @ParameterizedTest
    @ValueSource(strings = {CHAIN, PREDATION})
    void aDecayingSumObeysItsInequalityAndGivesItsBound(String model) {
        DynamicalSystem flow = Systems.of(model);
        Persistence found = Persistence.of(flow);
        for (Certificate.DecayingSum step : steps(found.bounded(), Certificate.DecayingSum.class)) {
            assertThat(states(flow, step.within()))
                    .allSatisfy(state -> assertThat(rate(step.sum(), flow, state)
                                    + step.decay() * step.sum().evaluate(state))
                            .isLessThanOrEqualTo(step.supply() + ROUNDING));
            double weight = step.sum().derivative(Expr.symbol(step.variable())).evaluate(Map.of());
            assertThat(step.bound()).isCloseTo(step.supply() / (step.decay() * weight), within(ROUNDING));
        }
        for (Certificate.Ceiling step : steps(found.bounded(), Certificate.Ceiling.class)) {
            assertThat(states(flow, with(step.within(), step.variable(), step.level(), Double.POSITIVE_INFINITY)))
                    .allMatch(state -> rightSide(flow, step.variable()).evaluate(state) < 0);
        }
    }

    /** A third of what the prey loses reaches the predator. */
    @Test
    void aWeightThatIsNoDecimalIsAFraction() {
        Claim bounded = Persistence.of(Systems.of(PREDATION)).bounded();
        assertThat(steps(bounded, Certificate.DecayingSum.class).get(0).sum()).hasToString("1/3*x + y");
    }

    @Test
    void aFallingSumNeverGrows() {
        DynamicalSystem flow = Systems.of("x' = -2*x*y; y' = 3*x*y - y^2; domain x >= 0, y >= 0");
        Certificate.FallingSum step = steps(Persistence.of(flow).bounded(), Certificate.FallingSum.class)
                .get(0);
        assertThat(step.sum().symbols()).hasSize(2);
        assertThat(states(flow, step.within())).allMatch(state -> rate(step.sum(), flow, state) <= ROUNDING);
    }

    /** The Ricker map falls above 1, and its greatest value is exp(r - 1) / r. */
    @Test
    void aMapsCeilingCoversTheStepFromBelow() {
        Claim bounded = Persistence.of(Systems.of("x[n+1] = x*exp(3*(1 - x)); domain x >= 0"))
                .bounded();
        Certificate.Ceiling step = steps(bounded, Certificate.Ceiling.class).get(0);
        assertThat(step.level()).isCloseTo(1, within(ROUNDING));
        assertThat(step.bound()).isGreaterThanOrEqualTo(Math.exp(2) / 3);
    }

    @Test
    void eachCompetitorGrowsBelowItsFloor() {
        DynamicalSystem flow = Systems.of("x' = x*(1 - x - y/2); y' = y*(1 - y - x/3); domain x >= 0, y >= 0");
        assertThat(steps(Persistence.of(flow).persistent(), Certificate.Floor.class))
                .hasSize(2)
                .allSatisfy(step -> assertThat(states(flow, with(step.within(), step.variable(), 0, step.level())))
                        .allMatch(state -> rightSide(flow, step.variable()).evaluate(state) > 0));
    }

    /** At (0, 0) the rates are 1 and -1/2, and at (2, 0) the predator's is 3/2. */
    @Test
    void theWeightsMakeEverySumOfInvasionRatesPositive() {
        Certificate.InvasionWeights step = steps(
                        Persistence.of(Systems.of(PREDATION)).persistent(), Certificate.InvasionWeights.class)
                .get(0);
        double prey = step.weights().getOrDefault("x", 0.0);
        double predator = step.weights().getOrDefault("y", 0.0);
        assertThat(step.least())
                .isPositive()
                .isCloseTo(Math.min(prey - predator / 2, 1.5 * predator), within(ROUNDING));
    }

    @Test
    void theDivergenceIsThatOfTheMultipliedFlowAndKeepsItsSign() {
        DynamicalSystem flow = Systems.of(PREDATION);
        Certificate.DulacMultiplier step = steps(
                        Persistence.of(flow).noCycles().orElseThrow(), Certificate.DulacMultiplier.class)
                .get(0);
        for (Map<String, Double> state : states(flow, step.within())) {
            double differences = 0;
            for (String name : flow.variableNames()) {
                Expr x = Expr.symbol(name);
                Expr product = step.multiplier().times(rightSide(flow, name));
                double h = 1e-4 * x.evaluate(state);
                differences +=
                        (product.substitute(Map.of(x, x.plus(Expr.constant(h)))).evaluate(state)
                                        - product.substitute(Map.of(x, x.minus(Expr.constant(h))))
                                                .evaluate(state))
                                / (2 * h);
            }
            assertThat(step.divergence().evaluate(state)).isNegative().isCloseTo(differences, withinPercentage(0.01));
        }
    }
}
