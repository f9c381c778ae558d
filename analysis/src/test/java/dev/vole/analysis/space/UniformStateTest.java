package dev.vole.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.stability.HabitatMode;
import dev.vole.analysis.stability.HabitatModes;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.StroboscopicMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UniformStateTest {
    /** det(J - qD) = 8q^2 - 15.2q + 4. */
    @Test
    void findsTheBandAndTheModesInIt() {
        UniformState state = SpaceModels.states(SpaceModels.brusselator()).get(0);
        WaveGrowth waves = state.waves().orElseThrow();
        double root = Math.sqrt(15.2 * 15.2 - 128);

        assertThat(state.mixed().stability()).isEqualTo(Stability.SINK);
        assertThat(state.stability()).isEqualTo(Stability.SADDLE);
        assertThat(state.attracting()).isEqualTo(Verdict.FAILS);
        assertThat(waves.bands()).hasSize(1);
        assertThat(waves.bands().get(0).lower()).isCloseTo(Math.sqrt((15.2 - root) / 16), within(1e-10));
        assertThat(waves.bands().get(0).upper()).isCloseTo(Math.sqrt((15.2 + root) / 16), within(1e-10));
        assertThat(waves.unstable()).extracting(HabitatMode::indices).containsExactly(List.of(2), List.of(3));
        assertThat(waves.unstableCount()).hasValue(2);
    }

    @Test
    void aHabitatThatNoUnstableWaveFitsIsStable() {
        UniformState state = SpaceModels.states(SpaceModels.brusselator().withParameter("L", 2))
                .get(0);

        assertThat(state.waves().orElseThrow().bands()).hasSize(1);
        assertThat(state.stability()).isEqualTo(Stability.SINK);
        assertThat(state.attracting()).isEqualTo(Verdict.HOLDS);
    }

    @Test
    void seesABandOfAnyNarrownessInAnyUnits() {
        ReactionDiffusion model = SpaceModels.brusselator()
                .withParameter("Du", 1e-9)
                .withParameter("Dv", 8e-9)
                .withParameter("B", SpaceModels.turing(2, 1 / 8.0) + 1e-9);

        assertThat(SpaceModels.states(model).get(0).waves().orElseThrow().bands())
                .singleElement()
                .matches(band -> band.contains(Math.sqrt(2 / Math.sqrt(8e-18))) && band.width() < 1e-3 * band.lower());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countsAndOrdersTheModesOfARectangle(boolean periodic) {
        HabitatModes modes = new HabitatModes(List.of(new Interval(0, 7), new Interval(0, 30)), periodic);
        double[] all = IntStream.range(1, 10_000)
                .mapToDouble(
                        k -> (periodic ? 2 : 1) * Math.PI * Math.hypot(k % 100 / 7.0, Math.floorDiv(k, 100) / 30.0))
                .sorted()
                .toArray();
        int below = (int) Arrays.stream(all).filter(k -> k < 2).count();

        assertThat(modes.count(new Interval(0, 2))).hasValue(below);
        assertThat(modes.near(2, 3).stream()
                        .mapToDouble(HabitatMode::wavenumber)
                        .sorted()
                        .toArray())
                .containsExactly(Arrays.copyOfRange(all, below - 3, below + 3), within(1e-12));
    }

    @Test
    void aSourceOfTheReactionsIsASaddle() {
        UniformState state = SpaceModels.states(SpaceModels.brusselator().withParameter("B", 6))
                .get(0);

        assertThat(state.mixed().stability()).isEqualTo(Stability.SOURCE);
        assertThat(state.stability()).isEqualTo(Stability.SADDLE);
    }

    @Test
    void aPredatorInvadesAtTwiceTheRootOfGrowthTimesDiffusion() {
        List<UniformState> states = SpaceModels.states(SpaceModels.of(
                "x' = x*(1 - x) - x*y + laplacian(x)",
                "y' = x*y - 0.25*y + 3*laplacian(y)",
                "space s in [0, 1]",
                "domain x >= 0, y >= 0"));

        assertThat(states.stream().flatMap(state -> state.fronts().stream()))
                .extracting(front -> front.invaders().get(0), front -> Numbers.round(front.speed(), 12))
                .containsExactly(tuple("x", 2.0), tuple("y", 3.0));
    }

    /** With equal diffusion two stages move as one species that has their Perron root, here sqrt(6) - 1. */
    @Test
    void stagesInvadeTogether() {
        FrontSpeed front = SpaceModels.states(SpaceModels.of(
                        "j' = 3*a - j + 2*laplacian(j)",
                        "a' = 2*j - a - a^2 + 2*laplacian(a)",
                        "space s in [0, 1]",
                        "domain j >= 0, a >= 0"))
                .get(0)
                .fronts()
                .get(0);

        assertThat(front.invaders()).containsExactly("j", "a");
        assertThat(front.speed()).isCloseTo(2 * Math.sqrt(2 * (Math.sqrt(6) - 1)), within(1e-12));
    }

    @Test
    void nothingTakesTheSkeletonForTheModel() {
        ReactionDiffusion model = SpaceModels.brusselator();
        ReactionDiffusion seasonal = SpaceModels.of("u' = u*(sin(t) - u) + laplacian(u)", "space s in [0, 1]");
        ReactionDiffusion patchy = SpaceModels.of("u' = u*(s - u) + laplacian(u)", "space s in [0, 1]");

        assertThatThrownBy(() -> RestStates.of(model)).hasMessageContaining("diffusion");
        assertThatThrownBy(() -> Dynamics.of(model).stepper()).hasMessageContaining("diffusion");

        assertThatThrownBy(() -> StroboscopicMap.of(seasonal, Optional.empty())).hasMessageContaining("diffusion");
        assertThatThrownBy(() -> SpaceModels.states(seasonal)).hasMessageContaining("depend on time");
        assertThatThrownBy(() -> SpaceModels.states(patchy)).hasMessageContaining("vary in space");
    }
}
