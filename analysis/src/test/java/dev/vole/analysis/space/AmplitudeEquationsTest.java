package dev.vole.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.analysis.bifurcation.AmplitudeEquations;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.model.ReactionDiffusion;
import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.MethodOfLines;
import dev.vole.schemes.space.Snapshot;
import dev.vole.schemes.space.Start;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the amplitude equations against simulation, in periodic cells that the critical waves fit exactly. */
class AmplitudeEquationsTest {
    /** The quadratic coefficient vanishes at A sqrt(Du/Dv) = 1, and is small here, as the equations need. */
    private static final double A = 2.74;

    private static final double K = Math.sqrt(A / Math.sqrt(8));
    private static final String CELL = "space x in [0, 4*pi/k], y in [0, 4*pi/k/sqrt(3)] periodic";

    private static final Bifurcation POINT = SpaceModels.bifurcations(
                    SpaceModels.brusselator().withParameter("A", A), "B", 3, 4.5)
            .points()
            .get(0);
    private static final AmplitudeEquations EQUATIONS =
            POINT.wave().orElseThrow().amplitudes().orElseThrow();

    /** The last state at a growth rate, from three waves with these amplitudes. */
    private static Snapshot settle(String habitat, double growth, double first, double others, double growthTimes) {
        double b = POINT.value() + growth / POINT.normalForm().transversality().orElseThrow();
        ReactionDiffusion model = SpaceModels.of(
                        SpaceModels.BRUSSELATOR,
                        "param k = " + K,
                        habitat,
                        "let w = 2*(" + first + ")*cos(k*x)"
                                + (others == 0 ? "" : " + 4*(" + others + ")*cos(k*x/2)*cos(k*y*sqrt(3)/2)"),
                        "init u = A + w*(" + EQUATIONS.direction().get(0) + "), v = B/A + w*("
                                + EQUATIONS.direction().get(1) + ")")
                .withParameter("A", A)
                .withParameter("B", b);
        return MethodOfLines.adaptive(model, Start.AS_WRITTEN.of(model, Grid.of(model, 32)), 1e-3)
                .advanceTo(growthTimes / Math.abs(growth));
    }

    /** The amplitude of the wave along x, or of the two that are turned from it. */
    private static double amplitude(Snapshot state, boolean oblique) {
        Grid grid = state.grid();
        return IntStream.range(0, grid.size())
                        .mapToDouble(cell -> {
                            int column = cell % grid.columns();
                            int row = cell / grid.columns();
                            double x = K * grid.coordinate(0, column);
                            return state.value(0, column, row)
                                    * (oblique
                                            ? Math.cos(x / 2) * Math.cos(K * grid.coordinate(1, row) * Math.sqrt(3) / 2)
                                            : Math.cos(x));
                        })
                        .average()
                        .orElseThrow()
                / EQUATIONS.direction().get(0);
    }

    @Test
    void stripesHaveThePredictedAmplitude() {
        double predicted = EQUATIONS.stripeAmplitude(0.004);

        assertThat(amplitude(settle("space x in [0, 2*pi/k] periodic", 0.004, predicted / 2, 0, 6), false))
                .isCloseTo(predicted, withinPercentage(1));
    }

    @Test
    void hexagonsHaveThePredictedAmplitudeAndSign() {
        double growth = EQUATIONS.stripes().orElseThrow().lower() / 2;
        double predicted = Math.copySign(EQUATIONS.hexagonAmplitude(growth), EQUATIONS.quadratic());
        Snapshot state = settle(CELL, growth, predicted * 0.7, predicted * 0.8, 6);

        assertThat(amplitude(state, false)).isCloseTo(predicted, withinPercentage(5));
        assertThat(amplitude(state, true)).isCloseTo(predicted, withinPercentage(5));
        assertThat(state.range(0).upper() - A > A - state.range(0).lower()).isEqualTo(EQUATIONS.hasSpots(0));
    }

    @ParameterizedTest
    @CsvSource({"0.7, true", "1.4, false"})
    void stripesGiveWayToHexagonsOnlyBelowTheirRange(double share, boolean giveWay) {
        double growth = share * EQUATIONS.stripes().orElseThrow().lower();
        double stripes = EQUATIONS.stripeAmplitude(growth);

        assertThat(amplitude(settle(CELL, growth, stripes, stripes / 100, 6), true) > stripes / 100)
                .isEqualTo(giveWay);
    }

    @ParameterizedTest
    @CsvSource({"0.7, false", "1.4, true"})
    void hexagonsGiveWayToStripesOnlyAboveTheirRange(double share, boolean giveWay) {
        double growth = share * EQUATIONS.hexagons().orElseThrow().upper();
        double hexagons = EQUATIONS.hexagonAmplitude(growth);
        Snapshot state = settle(CELL, growth, 1.02 * hexagons, hexagons, 20);

        assertThat(amplitude(state, false) / amplitude(state, true) > 1.02).isEqualTo(giveWay);
    }
}
