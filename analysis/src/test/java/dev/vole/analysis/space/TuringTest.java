package dev.vole.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.ModeThreshold;
import dev.vole.analysis.bifurcation.PatternRegions;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.analysis.stability.Posedness;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuringTest {
    private static final double WAVE_A = 0.3761374545529154;
    private static final double WAVE_K = 0.93813987;
    private static final double WAVE_W = 1.00662324;

    /** An oscillator that a fast inhibitor damps, unless that diffuses away. */
    private static final String WAVES = """
            param a = 0.1, c = 2
            u' = a*u - v - w - u^3 + 0.1*laplacian(u)
            v' = u + 0.1*laplacian(v)
            w' = c*u - w + 10*laplacian(w)
            space s in [0, 20]
            """;

    /** On u + v = 2, with J = [a 1; -a -1], det(J - qD) = q (1 - a d + d q), so the longest waves grow when a d > 1. */
    private static final String CONSERVED = """
            param a = 0.5, d = 1
            u' = v - 1 + a*(u - 1) + laplacian(u)
            v' = 1 - v - a*(u - 1) + d*laplacian(v)
            space s in [0, 20]
            init u = 1 + 0.1*cos(pi*s/20), v = 1
            """;

    private static Bifurcation only(Bifurcations found, BifurcationType type) {
        List<Bifurcation> points =
                found.points().stream().filter(point -> point.type() == type).toList();
        assertThat(points).hasSize(1);
        assertThat(found.obstacles()).isEmpty();
        return points.get(0);
    }

    private static double wavenumber(Bifurcation point) {
        return point.wave().orElseThrow().wavenumber();
    }

    @Test
    void locatesTheTuringPointAndKnowsThatTheHopfPointComesTooLate() {
        Bifurcations found = SpaceModels.bifurcations(SpaceModels.brusselator(), "B", 2, 6);
        Bifurcation turing = only(found, BifurcationType.TURING);

        assertThat(turing.value()).isCloseTo(SpaceModels.turing(2, 1 / 8.0), within(1e-12));
        assertThat(wavenumber(turing)).isCloseTo(Math.sqrt(2 / Math.sqrt(8)), within(1e-7));
        assertThat(turing.bornStable()).isTrue();
        assertThat(only(found, BifurcationType.HOPF).othersStable()).isFalse();
        assertThat(found.branches().get(0).points())
                .filteredOn(point -> point.stability() != Stability.NON_HYPERBOLIC)
                .allMatch(point -> (point.stability() == Stability.SINK) == (point.value() < turing.value()));
    }

    /** This is the complex Ginzburg-Landau equation with c = 2, whose uniform cycle is stable just if 1 + b c > 0. */
    @ParameterizedTest
    @CsvSource({"-0.49, true", "-0.51, false", "3, true"})
    void longWavesMayGrowOnTheCycleOfAHopfPoint(double b, boolean stable) {
        ReactionDiffusion oscillator = SpaceModels.of(
                "param m = 0.1, b = " + b,
                "u' = m*u - v - (u^2 + v^2)*(u - 2*v) + laplacian(u - b*v)",
                "v' = u + m*v - (u^2 + v^2)*(v + 2*u) + laplacian(v + b*u)",
                "space s in [0, 50]");

        Bifurcation hopf = only(SpaceModels.bifurcations(oscillator, "m", -0.2, 0.3), BifurcationType.HOPF);

        assertThat(hopf.othersStable()).isTrue();
        assertThat(hopf.bornStable()).isEqualTo(stable);
    }

    /** J = -I, and D has the eigenvalues 1 ± sqrt(a b). */
    @Test
    void whereTheEquationsTurnIllPosedThereIsNoTuringPoint() {
        ReactionDiffusion crossed = SpaceModels.of(
                "param a = 0, b = 2",
                "u' = -u + laplacian(u + a*v)",
                "v' = -v + laplacian(v + b*u)",
                "space s in [0, 1]");
        Bifurcations found = SpaceModels.bifurcations(crossed, "a", 0, 2);

        assertThat(found.points()).isEmpty();
        assertThat(found.modes()).isEmpty();
        assertThat(new Posedness(crossed).failures(found.range()))
                .singleElement()
                .satisfies(part -> {
                    assertThat(part.lower()).isCloseTo(0.5, within(1e-9));
                    assertThat(part.upper()).isEqualTo(2);
                });
    }

    @Test
    void locatesEachModeOfTheHabitat() {
        List<ModeThreshold> modes =
                SpaceModels.bifurcations(SpaceModels.brusselator(), "B", 2, 4.9).modes();

        assertThat(modes).extracting(found -> found.mode().indices().get(0)).containsExactly(2, 3, 4, 1);
        assertThat(modes).extracting(ModeThreshold::othersStable).containsExactly(true, false, false, false);
        assertThat(modes)
                .allSatisfy(found -> assertThat(found.value())
                        .isCloseTo(
                                SpaceModels.neutral(
                                        Math.pow(found.mode().indices().get(0) * Math.PI / 7.5, 2)),
                                within(1e-10)));
    }

    /** Mode m grows while m pi/L lies in the band, whose edges solve 8q^2 - 12q + 4 = 0 at B = 3. */
    @Test
    void modesEnterAndLeaveTheBandAsTheHabitatGrows() {
        Bifurcations found = SpaceModels.bifurcations(SpaceModels.brusselator().withParameter("B", 3), "L", 1, 9);

        assertThat(found.points()).isEmpty();
        assertThat(found.modes().stream().mapToDouble(ModeThreshold::value).toArray())
                .containsExactly(
                        Doubles.times(Math.PI, new double[] {1, Math.sqrt(2), 2, 2 * Math.sqrt(2)}), within(1e-9));
        assertThat(found.modes())
                .extracting(ModeThreshold::unstable)
                .containsExactly(Side.ABOVE, Side.BELOW, Side.ABOVE, Side.BELOW);
    }

    /** The values are from NumPy's eigenvalues, maximised and solved by SciPy. */
    @Test
    void locatesAWaveInstabilityOfThreeSpecies() {
        Bifurcation wave = only(SpaceModels.bifurcations(SpaceModels.of(WAVES), "a", 0, 0.5), BifurcationType.WAVE);

        assertThat(wave.value()).isCloseTo(WAVE_A, within(1e-10));
        assertThat(wavenumber(wave)).isCloseTo(WAVE_K, within(1e-6));
        assertThat(wave.frequency()).isCloseTo(WAVE_W, within(1e-6));
        assertThat(wave.othersStable()).isTrue();
    }

    @Test
    void theLongestWavesGrowFirstWhereATotalIsConserved() {
        Bifurcation turing =
                only(SpaceModels.bifurcations(SpaceModels.of(CONSERVED), "d", 1, 5), BifurcationType.TURING);

        assertThat(turing.value()).isCloseTo(2, within(1e-6));
        assertThat(wavenumber(turing)).isZero();
        assertThat(turing.normalForm().criticality()).isEmpty();
    }

    /** An activator that stays put grows in the shortest waves as soon as it would alone, at B = 1. */
    @Test
    void theShortestWavesGrowFirstWhereTheActivatorDoesNotMove() {
        ReactionDiffusion sessile = SpaceModels.brusselator().withParameter("Du", 0);
        Bifurcation turing = only(SpaceModels.bifurcations(sessile, "B", 0.5, 3), BifurcationType.TURING);

        assertThat(turing.value()).isCloseTo(1, within(1e-6));
        assertThat(wavenumber(turing)).isInfinite();
    }

    /**
     * The Turing and Hopf curves meet at A = 2r/(1 - r^2), with r^2 = Du/Dv. Stripes turn subcritical where z = Ar solves
     * 8z^3 - 5z^2 - 38z + 8 = 0, the numerator of the Brusselator's cubic coefficient.
     */
    @Test
    void followsTheTuringCurveThroughItsSpecialPointsAndShadesThePlane() {
        ReactionDiffusion model = SpaceModels.brusselator();
        Curves curves = Curves.of(
                model, new ParameterRange("A", 0.3, 1.5), new ParameterRange("B", 1, 4), Execution.allCores());
        double r = Math.sqrt(1 / 8.0);
        double z = r * curves.points().get(0).across();

        assertThat(curves.obstacles()).isEmpty();
        assertThat(curves.curves())
                .extracting(BifurcationCurve::type)
                .containsExactly(BifurcationType.HOPF, BifurcationType.TURING);
        assertThat(curves.curves().get(1).points()).allSatisfy(point -> {
            assertThat(point.up()).isCloseTo(SpaceModels.turing(point.across(), 1 / 8.0), within(1e-9));
            assertThat(point.wavenumber().orElseThrow()).isCloseTo(Math.sqrt(point.across() * r), within(1e-9));
        });
        assertThat(curves.points())
                .extracting(CodimensionTwo::type)
                .containsExactly(CodimensionTwo.Type.GENERALIZED_TURING, CodimensionTwo.Type.TURING_HOPF);
        assertThat(8 * z * z * z - 5 * z * z - 38 * z + 8).isCloseTo(0, within(1e-7));
        assertThat(curves.points().get(1).across()).isCloseTo(2 * r / (1 - r * r), within(1e-9));

        PatternRegions regions = new PatternRegions(model, curves, Execution.allCores());
        assertThat(List.of(regions.at(470, 10), regions.at(470, 280), regions.at(470, 470), regions.at(5, 27)))
                .containsExactly(
                        PatternRegions.Kind.STABLE,
                        PatternRegions.Kind.TURING,
                        PatternRegions.Kind.TURING_AND_HOPF,
                        PatternRegions.Kind.HOPF);
    }

    @Test
    void followsTheCurvesOfWavesAndOfLongWaves() {
        Curves waves = Curves.of(
                SpaceModels.of(WAVES),
                new ParameterRange("a", 0, 0.5),
                new ParameterRange("c", 1.5, 2),
                Execution.allCores());
        Curves longest = Curves.of(
                SpaceModels.of(CONSERVED),
                new ParameterRange("a", 0.3, 0.9),
                new ParameterRange("d", 1, 5),
                Execution.allCores());

        assertThat(waves.curves())
                .singleElement()
                .satisfies(curve -> assertThat(List.of(curve.pointAtEnd(0), curve.pointAtEnd(1)))
                        .anyMatch(end -> end.up() == 2 && Math.abs(end.across() - WAVE_A) < 1e-9));
        assertThat(longest.curves())
                .singleElement()
                .satisfies(curve ->
                        assertThat(curve.points()).allMatch(point -> Math.abs(point.across() * point.up() - 1) < 1e-6));
    }

    @Test
    void derivesTheThresholdAndTheWavenumber() {
        Formulas formulas = Formulas.derive(SpaceModels.brusselator(), Optional.of("B"), part -> {});
        Map<String, Double> values = Map.of("A", 3.0, "Du", 0.5, "Dv", 7.0, "B", SpaceModels.turing(3, 1 / 14.0));

        assertThat(formulas.thresholds())
                .filteredOn(threshold -> threshold.type() == BifurcationType.TURING && threshold.occurs())
                .singleElement()
                .satisfies(threshold ->
                        assertThat(threshold.formula().evaluate(values)).isCloseTo(values.get("B"), within(1e-12)));
        assertThat(formulas.equilibria()
                        .get(0)
                        .turing()
                        .orElseThrow()
                        .squaredWavenumber()
                        .orElseThrow()
                        .evaluate(values))
                .isCloseTo(3 / Math.sqrt(3.5), within(1e-12));
    }
}
