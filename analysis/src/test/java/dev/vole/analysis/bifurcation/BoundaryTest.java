package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.regimes.SimulatedStretch;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.support.Numbers;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bifurcations and regimes where species are lost. */
class BoundaryTest {
    private static final String POPULATIONS = "; domain x >= 0, y >= 0";

    /** Coexistence has y = 1 - m/2. */
    private static final String ALLEE =
            "param m = 1.5, K = 1; x' = x*(K - x - y); y' = y*(y/(y + m) - y/(x + 1)); init x = 0.5, y = 0.5";

    private static Bifurcations of(String model, String parameter, double from, double to) {
        return Bifurcations.of(Systems.of(model), new ParameterRange(parameter, from, to));
    }

    private static List<Stretch> regimes(String model, String parameter, double from, double to) {
        Bifurcations found = of(model, parameter, from, to);
        return Stretch.of(
                Systems.of(model), found, CycleBifurcations.of(Systems.of(model), found, 4, Execution.allCores()));
    }

    @ParameterizedTest
    @CsvSource({"1.2, 3, '; domain x >= 0, y >= 0'", "1.2, 2, '; domain x >= 0, y >= 0'", "1.2, 2.5, ''"})
    void aSquaredFactorHidesNoLossOfCoexistence(double from, double to, String domain) {
        Bifurcations found = of(ALLEE + domain, "m", from, to);

        assertThat(found.obstacles()).isEmpty();
        assertThat(found.points())
                .filteredOn(point -> point.state().get("x") > 0)
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.type()).isEqualTo(BifurcationType.TRANSCRITICAL);
                    assertThat(point.value()).isCloseTo(2, within(1e-9));
                    assertThat(point.normalForm().side())
                            .isEqualTo(Optional.of(Side.BELOW).filter(side -> !domain.isEmpty()));
                    assertThat(point.othersStable()).isTrue();
                });
    }

    @Test
    void itsCurveIsFollowedInThePlane() {
        Curves curves = Curves.of(
                Systems.of(ALLEE + POPULATIONS),
                new ParameterRange("m", 1.2, 3),
                new ParameterRange("K", 0.5, 1.5),
                Execution.allCores());

        assertThat(curves.obstacles()).isEmpty();
        assertThat(curves.curves())
                .singleElement()
                .satisfies(curve -> assertThat(curve.points()).allSatisfy(point -> {
                    assertThat(point.across()).isCloseTo(point.up() + 1, within(1e-8));
                    assertThat(point.attracting()).isTrue();
                }));
    }

    @Test
    void aNeutralSpeciesHidesNoBifurcationOfTheOthers() {
        String model = "param K = 2; x' = x*(1 - x/K) - x*y/(1 + x); y' = x*y/(1 + x) - y/2 - y*z; z' = -z^2*(1 + y)"
                + POPULATIONS + ", z >= 0";

        assertThat(of(model, "K", 0.5, 4).points())
                .map(point -> tuple(
                        point.type(),
                        Numbers.round(point.value(), 9),
                        point.othersStable(),
                        point.normalForm().criticality()))
                .containsExactly(
                        tuple(BifurcationType.TRANSCRITICAL, 1.0, true, Optional.of(Criticality.SUPERCRITICAL)),
                        tuple(BifurcationType.HOPF, 3.0, true, Optional.of(Criticality.SUPERCRITICAL)));
    }

    /** y invades where x = K passes 2. The top predator z cannot invade alone, but can wherever y is if e > 1. */
    @ParameterizedTest
    @CsvSource({"0.5, true", "1.5, false"})
    void anInvasionAtZeroOverZeroIsFound(double e, boolean bornStable) {
        String model =
                "param K = 1, e = " + e + "; x' = x*(K - x - y); y' = y*(x - 2) - 9*y*z/(y + z); z' = e*y*z/(y + z) - z"
                        + POPULATIONS + ", z >= 0";

        assertThat(of(model, "K", 1, 3).points()).singleElement().satisfies(point -> {
            assertThat(point.value()).isCloseTo(2, within(1e-10));
            assertThat(point.state().toArray()).containsExactly(new double[] {2, 0, 0}, within(1e-10));
            assertThat(point.othersStable()).isTrue();
            assertThat(point.bornStable()).isEqualTo(bornStable);
        });
    }

    /** The last model coexists at x = y = 1 - a/2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = a - x; domain x in [0, 2]                                       | EDGE
            x' = 1 - (2 - a)*x; domain x >= 0                                    | INFINITY
            x' = x*(1 - x) - a*x*y/(x + y); y' = 4*x*y/(x + y) - 2*y; domain x >= 0, y >= 0 | SINGULAR_POINT
            """)
    void aBranchThatEndsInsideTheRangeIsReported(String model, Exit.Kind kind) {
        assertThat(of("param a = 1; " + model, "a", 1, 3).exits())
                .singleElement()
                .satisfies(exit -> {
                    assertThat(exit.kind()).isEqualTo(kind);
                    assertThat(exit.value()).isCloseTo(2, within(1e-6));
                    assertThat(exit.side()).isEqualTo(Side.BELOW);
                });
    }

    @Test
    void regimesCountAStateThatAttractsOnItsCentreManifold() {
        assertThat(regimes(ALLEE + POPULATIONS, "m", 1.2, 3))
                .map(stretch -> tuple(Numbers.round(stretch.values().upper(), 8), stretch.equilibria()))
                .containsExactly(tuple(2.0, List.of(List.of())), tuple(3.0, List.of(List.of("y"))));
    }

    @Test
    void regimesAreMendedWhereABranchWasMissed() {
        DynamicalSystem system = Systems.of("param a = 0; x' = a - 0.3 - x^2");
        Bifurcations nothing = new Bifurcations(new ParameterRange("a", -1, 1), List.of(), List.of(), List.of());

        assertThat(Stretch.of(system, nothing, new CycleBifurcations(List.of(), List.of(), List.of())))
                .map(stretch -> tuple(
                        Numbers.round(stretch.values().upper(), 6),
                        stretch.equilibria().size()))
                .containsExactly(tuple(0.3, 0), tuple(1.0, 1));
    }

    @Test
    void negativeStatesAreCountedApartWhereNoPopulationReachesThem() {
        assertThat(regimes("param a = 1; x' = x*(a - x^2); init x = 1", "a", 1, 2))
                .singleElement()
                .satisfies(stretch -> {
                    assertThat(stretch.equilibria()).hasSize(1);
                    assertThat(stretch.negative()).isEqualTo(1);
                });
        assertThat(regimes("param a = 1; x' = x*(a - x^2) - 0.1; init x = 1", "a", 1, 2)
                        .get(0)
                        .equilibria())
                .hasSize(2);
    }

    /** The herd's loop runs from (1, 0) through the origin. Its value is from an independent computation. */
    @Test
    void aLoopThroughExtinctionIsHeteroclinicAndLeavesOnlyExtinction() {
        DynamicalSystem herd = Systems.of(
                "param s = 0.5; x' = x*(1 - x) - sqrt(x)*y; y' = y*(sqrt(x) - s); init x = 0.5, y = 0.3" + POPULATIONS);
        Bifurcations found = Bifurcations.of(herd, new ParameterRange("s", 0.4, 0.6));
        CycleBifurcations cycles = CycleBifurcations.of(herd, found, 2, Execution.allCores());

        assertThat(cycles.points()).singleElement().satisfies(loop -> {
            assertThat(loop.type()).isEqualTo(BifurcationType.HETEROCLINIC);
            assertThat(loop.value()).isCloseTo(0.5414971248, within(1e-7));
        });
        assertThat(SimulatedStretch.of(herd, found, cycles, Execution.serial())
                        .get(0)
                        .others())
                .map(end -> end.state().toArray())
                .containsExactly(new double[2]);
    }

    /** The share of hosts that escape is (1 - exp(-y))/y, so rare parasitoids multiply by c/2. */
    @Test
    void anInvasionThroughARemovableQuotientIsFound() {
        String model =
                "param c = 1; let f = (1 - exp(-y))/y; x[n+1] = x*exp(1 - x)*f; y[n+1] = c*x*(1 - f)" + POPULATIONS;

        assertThat(regimes(model, "c", 1, 3))
                .map(stretch -> tuple(Numbers.round(stretch.values().upper(), 7), stretch.equilibria()))
                .containsExactly(tuple(2.0, List.of(List.of("y"))), tuple(3.0, List.of(List.of())));
        assertThat(of(model, "c", 1, 3).points()).map(Bifurcation::type).containsExactly(BifurcationType.TRANSCRITICAL);
    }

    /** With the share i = (beta - 2)/(beta - 3/2) infected, the host's size 1/2 - 3 i/2 reaches 0 at beta = 9/4. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 5, 8})
    void aDiseaseThatWipesOutItsHostEndsInTheSingularPoint(double to) {
        Bifurcations found = of(
                "param beta = 3; let new = beta*x*y/(x + y); x' = x/2 + y/2 - x*(x + y) - new; y' = new - 1.5*y - y*(x + y)"
                        + POPULATIONS,
                "beta",
                1,
                to);

        assertThat(found.points()).map(point -> Numbers.round(point.value(), 9)).containsExactly(2.0);
        assertThat(found.obstacles()).isEmpty();
        assertThat(found.exits()).singleElement().satisfies(exit -> {
            assertThat(exit.kind()).isEqualTo(Exit.Kind.SINGULAR_POINT);
            assertThat(exit.value()).isCloseTo(2.25, within(1e-6));
            assertThat(exit.stable()).isTrue();
        });
    }
}
