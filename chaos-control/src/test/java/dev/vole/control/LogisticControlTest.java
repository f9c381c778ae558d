package dev.vole.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Orbit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At r = 4 the logistic map has the fixed points 3/4 and 0, with the multipliers -2 and 4. */
class LogisticControlTest {
    private static final DiscreteMap MAP = map("param r = 4, idle = 1; x[n+1] = r*x*(1 - x); init x = 0.74");
    private static final Target TARGET = Target.nearest(MAP, Map.of("x", 0.7), 1);

    private static DiscreteMap map(String lines) {
        return (DiscreteMap) ModelReader.parse(lines.replace(';', '\n')).system();
    }

    private static Feedback deadbeat(Input input) {
        Plant plant = new Plant(TARGET, input);
        return Feedback.placing(plant, plant.defaultPoles());
    }

    /** The multiplier is 1 - 3W. */
    @ParameterizedTest
    @CsvSource({"0.2, true", "0.6, true", "0.7, false"})
    void hybridControlHoldsBelowAWeightOfTwoThirds(double weight, boolean held) {
        Hybrid hybrid = Hybrid.of(TARGET, weight);
        Trial trial = new Trial(hybrid, new Trial.Settings(0, OptionalInt.of(500), 0, 1));

        assertThat(Hybrid.stableWeights(TARGET).orElseThrow().upper()).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(hybrid.multipliers().get(0).re()).isCloseTo(1 - 3 * weight, within(1e-12));
        assertThat(trial.converged()).isEqualTo(held);
        assertThat(trial.settledAt().isPresent()).isEqualTo(held);
    }

    @Test
    void hybridControlCannotHoldAMultiplierAboveOne() {
        Target origin = Target.nearest(MAP, Map.of("x", 0.0), 1);

        assertThat(Hybrid.stableWeights(origin)).isEmpty();
        assertThatThrownBy(() -> Hybrid.fastest(origin))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("real part of at least 1");
    }

    /** The multiplier is -2 - BK, where B is 1 for stocking and x(1 - x) = 3/16 for r. */
    @Test
    void theGainsAreThoseWorkedByHand() {
        Feedback stocking = deadbeat(new Input.Stocking("x"));
        Feedback ogy = deadbeat(Input.Perturbation.of(MAP.parameter("r")));

        assertThat(stocking.gains().get("x")).isCloseTo(-2, within(1e-12));
        assertThat(ogy.gains().get("x")).isCloseTo(-32.0 / 3, within(1e-11));
        assertThat(ogy.multipliers().get(0).modulus()).isCloseTo(0, within(1e-12));
        assertThat(stocking.plant().region().orElseThrow().corners().stream()
                        .mapToDouble(corner -> corner.get(0))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-3, -1}, within(1e-12));
        assertThat(stocking.reach()).isEmpty();
        assertThat(ogy.reach().orElseThrow().get("x"))
                .isCloseTo(0.75 * ogy.radius().orElseThrow(), within(1e-3));
    }

    /** Under u = 2e the error goes to -4e^2: it is -0.01, -4e-4, -6.4e-7, and then below 2e-12. */
    @Test
    void deadbeatStockingSquaresTheError() {
        Trial trial = new Trial(deadbeat(new Input.Stocking("x")), Trial.Settings.PLAIN);

        assertThat(Arrays.copyOf(trial.signals(), 3))
                .containsExactly(new double[] {-0.02, -8e-4, -1.28e-6}, within(1e-12));
        assertThat(trial.settledAt()).hasValue(2);
        assertThat(trial.waitingTime()).hasValue(0);
        assertThat(trial.totalEffort()).isCloseTo(0.02080128, within(1e-10));
    }

    /** A change of r by at most 0.01 reaches errors of up to 0.01 * 3/32, which the free orbit must first come within. */
    @Test
    void ogyWaitsUntilTheFreeOrbitComesWithinReach() {
        Orbit free = Orbit.iterate(MAP, 20_000);
        int arrival = IntStream.range(0, free.size())
                .filter(k -> Math.abs(free.state(k).get(0) - 0.75) < 0.01 * 3 / 32)
                .findFirst()
                .orElseThrow();

        assertThat(new Trial(deadbeat(new Input.Perturbation("r", 0.01)), Trial.Settings.PLAIN).waitingTime())
                .hasValue(arrival);
    }

    @Test
    void aGainOfTheWrongSignLosesTheOrbit() {
        Trial trial =
                new Trial(new Feedback(new Plant(TARGET, new Input.Stocking("x")), MAP.state(5)), Trial.Settings.PLAIN);

        assertThat(trial.outcome()).isEqualTo(Ending.Kind.DIVERGED);
        assertThat(trial.converged()).isFalse();
    }

    @Test
    void anInputWithNoEffectIsRefusedWithThoseThatWork() {
        assertThat(Feedback.usableVariables(TARGET)).containsExactly("x");
        assertThatThrownBy(() -> deadbeat(new Input.Perturbation("idle", 0.1)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageEndingWith("these would work: r");
    }

    @Test
    void settingsThatMakeNoSenseAreRefused() {
        Plant plant = new Plant(TARGET, new Input.Stocking("x"));

        assertThat(List.<Runnable>of(
                        () -> Hybrid.of(TARGET, 0),
                        () -> Hybrid.of(TARGET, 1.5),
                        () -> new Input.Perturbation("r", 0),
                        () -> new Plant(TARGET, new Input.Stocking("y")),
                        () -> plant.gains(List.of()),
                        () -> plant.gains(List.of(new Eigenvalue(0, 0.5))),
                        () -> new Trial.Settings(5, OptionalInt.of(5), 0, 1),
                        () -> Target.nearest(MAP, Map.of(), 0),
                        () -> Target.nearest(map("x[n+1] = x*sin(t)"), Map.of(), 1)))
                .allSatisfy(work -> assertThatThrownBy(work::run).isInstanceOf(InvalidInputException.class));
    }

    @Test
    void aMapWithOnlyASinkHasNoTarget() {
        assertThatThrownBy(() -> Target.nearest(map("x[n+1] = x/2"), Map.of(), 1))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("no unstable fixed point");
    }
}
