package dev.vole.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelReader;
import dev.vole.model.text.ModelWriter;
import dev.vole.schemes.orbit.Orbit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ControlTest {
    private static final DiscreteMap HENON =
            map("param a = 1.4, b = 0.3; x[n+1] = 1 - a*x^2 + y; y[n+1] = b*x; init x = 0.1, y = 0.1");

    /** The generalised Henon map of Baier and Klein (1990), which is hyperchaotic. */
    private static final DiscreteMap THREE =
            map("param a = 1.76; x[n+1] = a - y^2 - 0.1*z; y[n+1] = x; z[n+1] = y; init x = 0.1, y = 0.2, z = 0.3");

    private static DiscreteMap map(String lines) {
        return (DiscreteMap) ModelReader.parse(lines.replace(';', '\n')).system();
    }

    private static Trial ogy(Target target, double limit, Trial.Settings settings) {
        Plant plant = new Plant(target, new Input.Perturbation("a", limit));
        return new Trial(Feedback.placing(plant, plant.defaultPoles()), settings);
    }

    /** Counted by Auerbach, Cvitanovic, Eckmann, Gunaratne and Procaccia (1987); one fixed point is off the attractor. */
    @Test
    void theHenonMapHasItsKnownCycles() {
        assertThat(Target.upTo(HENON, 8, Execution.allCores()).stream()
                        .collect(Collectors.groupingBy(target -> target.cycle().period(), Collectors.counting())))
                .isEqualTo(Map.of(1, 2L, 2, 1L, 4, 1L, 6, 2L, 7, 4L, 8, 7L));
    }

    /** The 2-cycle has x = (1 - b +- sqrt(4a - 3(1 - b)^2)) / 2a. */
    @Test
    void ogyHoldsThePeriodTwoOrbitWithinItsLimit() {
        Trial trial = ogy(Target.nearest(HENON, Map.of(), 2), 0.03, Trial.Settings.PLAIN);
        List<State> end =
                trial.states().subList(trial.states().size() - 2, trial.states().size());
        double root = Math.sqrt(5.6 - 3 * 0.49);
        assertThat(end.stream().mapToDouble(state -> state.get("x")).sorted().toArray())
                .containsExactly(new double[] {(0.7 - root) / 2.8, (0.7 + root) / 2.8}, within(1e-9));
        assertThat(trial.largestEffort()).isBetween(1e-4, 0.03);
    }

    @Test
    void everyMethodHoldsThePeriodFourOrbit() {
        Target target = Target.nearest(HENON, Map.of("x", 0.64, "y", -0.21), 4);
        Target near = new Target(HENON.withStart(HENON.state(0.64, -0.21)), target.cycle());
        Plant stocked = new Plant(target, new Input.Stocking("x"));
        for (Trial trial : List.of(
                ogy(target, 0.03, Trial.Settings.PLAIN),
                new Trial(Feedback.placing(stocked, stocked.defaultPoles()), Trial.Settings.PLAIN),
                new Trial(Hybrid.fastest(near), Trial.Settings.PLAIN))) {
            State end = trial.states().get(trial.states().size() - 1);
            Orbit free = Orbit.iterate(HENON.withStart(end), 4);
            assertThat(trial.converged()).isTrue();
            assertThat(free.last().toArray()).containsExactly(end.toArray(), within(1e-5));
            assertThat(Math.abs(free.state(2).get(0) - end.get(0))).isGreaterThan(0.1);
        }
    }

    /** The fixed point solves x^2 + 1.1 x = 1.76. */
    @Test
    void ogyHoldsAFixedPointOfThreeVariablesUnderNoise() {
        Trial trial = ogy(
                Target.nearest(THREE, Map.of("x", 1.0), 1), 0.1, new Trial.Settings(50, OptionalInt.empty(), 1e-4, 7));
        assertThat(trial.converged()).isTrue();
        assertThat(Arrays.copyOf(trial.signals(), 50)).containsOnly(0);
        assertThat(trial.states().get(trial.states().size() - 1).get("z"))
                .isCloseTo((Math.sqrt(1.21 + 7.04) - 1.1) / 2, within(3e-3));
    }

    /** The multiplier 2 - r becomes 1 + W (1 - r). */
    @Test
    void theFastestWeightOfTheLogisticMapIsSuperstable() {
        Target target = Target.nearest(map("x[n+1] = 3.9*x*(1 - x)"), Map.of(), 1);
        assertThat(Hybrid.stableWeights(target).orElseThrow().upper()).isCloseTo(2 / 2.9, within(1e-12));
        assertThat(Hybrid.fastest(target).weight()).isCloseTo(1 / 2.9, within(1e-6));
    }

    @Test
    void aParameterNeverLeavesItsDeclaredRange() {
        DiscreteMap map = map("param a = 3.99 in [0, 4]; x[n+1] = a*x*(1 - x)");
        assertThat(Arrays.stream(ogy(Target.nearest(map, Map.of(), 1), 0.5, Trial.Settings.PLAIN)
                        .signals()))
                .allMatch(change -> 3.99 + change <= 4)
                .anyMatch(change -> change != 0);
    }

    @Test
    void aHarvestBeyondTheStockIsNoticed() {
        Plant plant = new Plant(
                Target.nearest(map("x[n+1] = 3.9*x*(1 - x); init x = 0.05; domain x >= 0"), Map.of(), 1),
                new Input.Stocking("x"));
        assertThat(new Trial(Feedback.placing(plant, plant.defaultPoles()), Trial.Settings.PLAIN).firstNegative())
                .hasValue(1);
    }

    @Test
    void aStableModeThatTheInputCannotReachIsLeft() {
        Target target = Target.nearest(map("x[n+1] = 3.9*x*(1 - x) - x*y; y[n+1] = y/2"), Map.of("x", 0.7), 1);
        assertThat(Feedback.usableVariables(target)).contains("x");
        assertThat(new Plant(target, new Input.Stocking("x"))
                        .gains(List.of(new Eigenvalue(0, 0), new Eigenvalue(0, 0))))
                .isEmpty();
    }

    @Test
    void aControlledImplicitMapIsSavedAndReadBack() {
        DiscreteMap implicit = map("x[n+1] = 3.9*x*(1 - x) - 0.05*x[n+1]^3; init x = 0.7; domain x in [0, 1]");
        Target target = Target.nearest(implicit, Map.of(), 1);
        Plant plant = new Plant(target, new Input.Stocking("x"));
        for (Controller controller : List.of(Hybrid.fastest(target), Feedback.placing(plant, plant.defaultPoles()))) {
            DiscreteMap read = (DiscreteMap) ModelReader.parse(ModelWriter.write("held", controller.map()))
                    .system();
            assertThat(Orbit.iterate(read, 30).last().get(0))
                    .isCloseTo(target.state().get(0), within(1e-9));
        }
    }

    /** Stability is judged by iterating the controlled nonlinear map from a tiny offset. */
    @Property(tries = 200, seed = "5")
    void gainsAreStableInsideTheRegionAndNotOutside(@ForAll long seed) {
        Random random = new Random(seed);
        Target target = random.nextBoolean() ? FIXED : TWO;
        Plant plant =
                new Plant(target, random.nextBoolean() ? new Input.Stocking("y") : new Input.Perturbation("b", 1));
        GainRegion region = plant.region().orElseThrow();
        boolean inside = random.nextBoolean();
        double[] weights = Doubles.of(3, k -> 0.1 + random.nextDouble());
        weights[random.nextInt(3)] *= inside ? 1 : -0.09;
        double total = Arrays.stream(weights).sum();
        State gains = HENON.state(Doubles.of(
                2,
                i -> IntStream.range(0, 3)
                        .mapToDouble(k ->
                                weights[k] / total * region.corners().get(k).get(i))
                        .sum()));
        State start = target.state().with("x", target.state().get(0) + 1e-9);
        Orbit orbit = Orbit.iterate(new Feedback(plant, gains).map().withStart(start), 4000);
        assertThat(region.contains(gains)).isEqualTo(inside);
        assertThat(IntStream.range(0, orbit.size() / 2)
                        .allMatch(k -> Math.abs(orbit.state(2 * k).get(0) - start.get(0)) < 1e-6))
                .isEqualTo(inside);
    }

    private static final Target FIXED = Target.nearest(HENON, Map.of(), 1);
    private static final Target TWO = Target.nearest(HENON, Map.of(), 2);

    /** With S = 1 - I this is I+ = I (3.9 - 3.8 I), whose fixed point has the multiplier -1.9 and whose 2-cycle 4 + 2 r - r^2. */
    @Test
    void aMapThatConservesATotalIsControlledWithinIt() {
        DiscreteMap sis = (DiscreteMap) ModelReader.parse("""
            param b = 3.8
            S[n+1] = S - b*S*I + 0.9*I
            I[n+1] = I + b*S*I - 0.9*I
            init S = 0.7, I = 0.3
            domain S >= 0, I >= 0
            """).system();
        Plant plant = new Plant(Target.nearest(sis, Map.of("I", 0.76), 1), new Input.Perturbation("b", 0.1));

        assertThat(plant.target().multipliers())
                .singleElement()
                .satisfies(lambda -> assertThat(lambda.re()).isCloseTo(-1.9, within(1e-12)));
        assertThat(plant.closedLoop(plant.gains(plant.defaultPoles()).orElseThrow())
                        .eigenvalues())
                .singleElement()
                .satisfies(lambda -> assertThat(lambda.modulus()).isLessThan(1e-9));
        assertThat(Target.nearest(sis, Map.of(), 2).multipliers().get(0).re())
                .isCloseTo(4 + 7.8 - 3.9 * 3.9, within(1e-9));
    }
}
