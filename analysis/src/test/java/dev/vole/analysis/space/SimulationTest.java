package dev.vole.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.ReactionDiffusion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    /** Bramson (1983): from a step, a front lags as 2t - 1.5 ln t, so its speed from t to 2t is 2 - 1.5 ln 2/t. */
    @Test
    void aPulledFrontNearsItsLeastSpeedFromBelow() {
        ReactionDiffusion fisher =
                SpaceModels.of("u' = u*(1 - u) + laplacian(u)", "space s in [0, 300]", "init u = heav(s - 290)");
        Front front = Simulation.of(fisher, Plan.AUTOMATIC.until(100)).fronts().get(0);

        assertThat(front.least().orElseThrow()).isCloseTo(2, within(1e-12));
        assertThat(front.speed()).isCloseTo(2 - 1.5 * Math.log(2) / 50, within(0.004));
    }

    @ParameterizedTest
    @CsvSource({"periodic, heav(5 - s)", "periodic, heav(5 - abs(s - 170))", "'', heav(abs(s - 150) - 145)"})
    void frontsThatRunTowardEachOtherAreMeasuredToo(String edges, String start) {
        ReactionDiffusion fisher =
                SpaceModels.of("u' = u*(1 - u) + laplacian(u)", "space s in [0, 300] " + edges, "init u = " + start);

        assertThat(Simulation.of(fisher, Plan.AUTOMATIC.until(60).on(600)).fronts())
                .singleElement()
                .satisfies(front -> assertThat(front.speed()).isCloseTo(2 - 1.5 * Math.log(2) / 30, within(0.01)));
    }

    /** Any number of susceptibles is at rest, and an epidemic among S of them spreads at 2 sqrt(2 S - 1). */
    @Test
    void theLeastSpeedIsThatOfWhateverRestsAhead() {
        ReactionDiffusion epidemic = SpaceModels.of(
                "S' = -2*S*I", "I' = 2*S*I - I + laplacian(I)", "space s in [0, 200]", "init S = 2.5, I = heav(2 - s)");

        assertThat(Simulation.of(epidemic, Plan.AUTOMATIC.until(20).on(800)).fronts())
                .singleElement()
                .satisfies(front -> assertThat(front.least().orElseThrow()).isCloseTo(4, within(1e-9)));
    }

    @Test
    void aRetreatIsMeasuredBeforeTheSpeciesDiesOut() {
        ReactionDiffusion nagumo = SpaceModels.of(
                "u' = u*(1 - u)*(u - 0.7) + laplacian(u)", "space s in [0, 100]", "init u = heav(40 - s)");

        assertThat(Simulation.of(nagumo, Plan.AUTOMATIC.until(400)).fronts())
                .singleElement()
                .satisfies(front -> assertThat(front.speed()).isCloseTo(-0.2 * Math.sqrt(2), within(0.005)));
    }

    @Test
    void noGridIsRefinedForARandomStartThatNeverSmoothsOut() {
        ReactionDiffusion rooted =
                SpaceModels.of("u' = v - u + laplacian(u)", "v' = -0.1*v", "space s in [0, 10]", "init v = random()");

        assertThat(Simulation.of(rooted, Plan.AUTOMATIC.until(1)).last().grid().columns())
                .isEqualTo(new Scales(rooted).cells());
    }

    /** With a strong Allee effect the front is pushed, at exactly sqrt(2) (1/2 - a). */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.7})
    void aBistableFrontHasASpeedThatNoLinearisationGives(double a) {
        ReactionDiffusion nagumo = SpaceModels.of(
                "u' = u*(1 - u)*(u - " + a + ") + laplacian(u)", "space s in [0, 100]", "init u = heav(40 - s)");
        Front front = Simulation.of(nagumo, Plan.AUTOMATIC.until(80)).fronts().get(0);

        assertThat(front.speed()).isCloseTo(Math.sqrt(2) * (0.5 - a), within(1e-4));
        assertThat(front.least()).isEmpty();
    }

    /** The rates at the uniform states suggest no scale, so only the solution can tell that the cells are too wide. */
    @Test
    void refinesAGridThatItChoseAndWarnsOfOneThatWasGiven() {
        ReactionDiffusion ripples =
                SpaceModels.of("u' = 1e-6*laplacian(u)", "space s in [0, pi]", "init u = cos(200*s)");
        Simulation chosen = Simulation.of(ripples, Plan.AUTOMATIC.until(25));

        assertThat(chosen.last().range(0).upper()).isCloseTo(Math.exp(-1), within(1e-3));
        assertThat(chosen.isResolved()).isTrue();
        assertThat(Simulation.of(ripples, Plan.AUTOMATIC.until(25).on(256)).isResolved())
                .isFalse();
    }

    @Test
    void refusesEquationsThatAreIllPosed() {
        ReactionDiffusion backward =
                SpaceModels.of("u' = laplacian(u + 2*v)", "v' = laplacian(v + 2*u)", "space s in [0, 1]");

        assertThatThrownBy(() -> Simulation.of(backward, Plan.AUTOMATIC)).hasMessageContaining("ill-posed");
    }
}
