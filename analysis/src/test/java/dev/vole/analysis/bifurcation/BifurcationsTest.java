package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BifurcationsTest {
    private static List<Bifurcation> find(String model, double from, double to) {
        Bifurcations found = Bifurcations.of(Systems.of("param p = 0;" + model), new ParameterRange("p", from, to));
        assertThat(found.obstacles()).isEmpty();
        return found.points();
    }

    /** A normal form in u and v, moved to a random place and parameter value, with a random coefficient c. */
    private record Planted(double value, double c, double turn, String prelude) {
        static Planted from(long seed) {
            Random random = new Random(seed);
            double value = random.nextDouble() - 0.5;
            double c = (random.nextBoolean() ? 1 : -1) * (0.2 + random.nextDouble());
            double turn = 0.3 + random.nextDouble();
            return new Planted(
                    value,
                    c,
                    turn,
                    String.format(
                            Locale.ROOT,
                            "param c = %1$s, w = %2$s; let m = p - %3$s; let u = x - %4$s; let v = y - %5$s; let s = u^2 + v^2; "
                                    + "domain x in [%4$s - 0.3, %4$s + 0.3], y in [%5$s - 0.3, %5$s + 0.3];",
                            c,
                            turn,
                            value,
                            1 + random.nextDouble(),
                            1 + random.nextDouble()));
        }

        NormalForm expect(String equations, BifurcationType type, double coefficient) {
            List<Bifurcation> points = find(prelude + equations, value - 0.05, value + 0.031);
            assertThat(points).extracting(Bifurcation::type).containsExactly(type);
            assertThat(points.get(0).value()).isCloseTo(value, within(1e-10));
            assertThat(points.get(0).normalForm().coefficient().orElseThrow()).isCloseTo(coefficient, within(1e-7));
            // Either of two crossing branches may report the point, and their speeds are opposite.
            double speed = points.get(0).normalForm().transversality().orElseThrow();
            assertThat(type == BifurcationType.TRANSCRITICAL ? Math.abs(speed) : speed)
                    .isCloseTo(1, within(1e-6));
            return points.get(0).normalForm();
        }
    }

    private static void assertDirection(NormalForm form, boolean supercritical) {
        assertThat(form.criticality()).contains(supercritical ? Criticality.SUPERCRITICAL : Criticality.SUBCRITICAL);
        assertThat(form.side()).contains(supercritical ? Side.ABOVE : Side.BELOW);
    }

    @Property(seed = "9", tries = 10)
    void plantedZeroEigenvaluesAreRecovered(@ForAll long seed) {
        Planted at = Planted.from(seed);

        assertThat(at.expect("x' = m + c*u^2; y' = -v + u^2", BifurcationType.FOLD, at.c())
                        .side())
                .contains(at.c() < 0 ? Side.ABOVE : Side.BELOW);
        assertThat(at.expect("x' = m*u + c*u^2; y' = -v + u^2", BifurcationType.TRANSCRITICAL, at.c())
                        .side())
                .isEmpty();
        // The centre manifold v = u^2 supplies the cubic term.
        assertDirection(at.expect("x' = m*u + c*u*v; y' = -v + u^2", BifurcationType.PITCHFORK, at.c()), at.c() < 0);
    }

    @Property(seed = "10", tries = 10)
    void plantedOscillationsAreRecovered(@ForAll long seed) {
        Planted at = Planted.from(seed);

        assertDirection(
                at.expect("x[n+1] = x - (2 + m)*u + c*u^3; y[n+1] = y - v/2", BifurcationType.FLIP, at.c()),
                at.c() > 0);
        // With a unit eigenvector, u^2 + v^2 = 2 |z|^2.
        assertDirection(
                at.expect(
                        "x' = m*u - w*v + c*u*s; y' = w*u + m*v + c*v*s", BifurcationType.HOPF, 2 * at.c() / at.turn()),
                at.c() < 0);
        assertDirection(
                at.expect(
                        "let g = 1 + m + c*s; x[n+1] = x - u + g*(cos(w)*u - sin(w)*v); y[n+1] = y - v + g*(sin(w)*u + cos(w)*v)",
                        BifurcationType.NEIMARK_SACKER,
                        2 * at.c()),
                at.c() < 0);
    }

    @Test
    void aStrongResonanceIsNotCalledSupercritical() {
        assertThat(find("let g = 1 + p - x^2 - y^2; x[n+1] = -g*y; y[n+1] = g*x", -0.1, 0.2)
                        .get(0)
                        .normalForm()
                        .degeneracy())
                .contains(Degeneracy.RESONANCE_1_4);
    }

    @Test
    void theLorenzSystemHasAPitchforkAndTwoSubcriticalHopfPoints() {
        List<Bifurcation> points = find("x' = 10*(y - x); y' = x*(p - z) - y; z' = x*y - 8/3*z", 0, 30);

        assertThat(points)
                .extracting(Bifurcation::type)
                .containsExactly(BifurcationType.PITCHFORK, BifurcationType.HOPF, BifurcationType.HOPF);
        assertThat(points.stream().mapToDouble(Bifurcation::value).toArray())
                .containsExactly(new double[] {1, 470 / 19.0, 470 / 19.0}, within(1e-10));
        assertThat(points.get(1).normalForm().criticality()).contains(Criticality.SUBCRITICAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = 1e-6 - (x - 2)^2 - (p - 0.3137)^2; y' = x - y                        | FOLD | 0.3127 | 0.3147
            let g = 1e-8 - (p - 0.3137)^2 - x^2 - y^2; x' = g*x - y; y' = x + g*y     | HOPF | 0.3136 | 0.3138
            x' = p + 3e-4*(x - 5) - (x - 5)^3                                         | FOLD | -2e-6  | 2e-6
            """)
    void twoPointsMuchCloserThanAStepAreBothFound(String model, BifurcationType type, double first, double second) {
        List<Bifurcation> points = find(model, -1, 1);

        assertThat(points).extracting(Bifurcation::type).containsExactly(type, type);
        assertThat(points.stream().mapToDouble(Bifurcation::value).toArray())
                .containsExactly(new double[] {first, second}, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x' = (1 + p)*x; y' = -y", "x' = (2 + p)*x - x*y; y' = x*y - y; domain x >= 0, y >= 0"})
    void neutralSaddlesAndCentresAreNoBifurcations(String model) {
        assertThat(find(model, -0.5, 0.5)).isEmpty();
    }

    @Test
    void aBackwardBifurcationComesWithItsFold() {
        List<Bifurcation> points = find("x' = x*(p + x - x^2); domain x >= 0", -1, 1);

        assertThat(points)
                .extracting(Bifurcation::type)
                .containsExactly(BifurcationType.FOLD, BifurcationType.TRANSCRITICAL);
        assertThat(points.get(0).value()).isCloseTo(-0.25, within(1e-12));
        assertDirection(points.get(1).normalForm(), false);
    }

    @Test
    void aBifurcationAtTheEndOfTheRangeCounts() {
        assertThat(find("x[n+1] = p*x*(1 - x); domain x in [0, 1]", 1, 3))
                .extracting(Bifurcation::type)
                .containsExactly(BifurcationType.TRANSCRITICAL, BifurcationType.FLIP);
    }

    /** The positive fixed point has the determinant R ln R / (R - 1), which exceeds 1 wherever it exists. */
    @Test
    void nicholsonBaileyHasNoNeimarkSackerPoint() {
        assertThat(Bifurcations.of(
                                Systems.of(
                                        "param R = 2; x[n+1] = R*x*exp(-y); y[n+1] = x*(1 - exp(-y)); domain x >= 0, y >= 0"),
                                new ParameterRange("R", 0.5, 3))
                        .points())
                .extracting(Bifurcation::type)
                .containsExactly(BifurcationType.TRANSCRITICAL);
    }

    /** Near r = 0 the positive fixed point of Beddington, Free and Lawton (1975) has multipliers that tend to 1 without crossing the circle. */
    @Test
    void aBranchThatDiesOutAtTheEndOfTheRangeRaisesNoAlarm() {
        for (double attack : new double[] {1, 1.2}) {
            Bifurcations found = Bifurcations.of(
                    Systems.of(
                                    "param r = 2, a = 1; H[n+1] = H*exp(r*(1 - H/2) - a*P); P[n+1] = 1.5*H*(1 - exp(-a*P)); domain H >= 0, P >= 0")
                            .withParameter("a", attack),
                    new ParameterRange("r", 0, 3.96));
            assertThat(found.points()).noneMatch(point -> point.value() > 0 && point.value() < 1e-3);
            assertThat(found.obstacles()).isEmpty();
        }
    }
}
