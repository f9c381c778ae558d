package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.bifurcation.CurveEnd.Reason;
import dev.vole.model.DynamicalSystem;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Curves of cycles that are known in closed form. */
class CycleCurvesTest {
    /** An attracting unit circle of period 2 pi. */
    private static final String CIRCLE =
            "param a = 0, b = 0; let s = 1 - x^2 - y^2; x' = s*x - y; y' = s*y + x; init x = 1, y = 0.1; domain x in [-2, 2], y in [-2, 2];";

    private static Curves curves(String model, double a0, double a1, double b0, double b1, int period) {
        return Curves.withCycles(
                Systems.of(model),
                new ParameterRange("a", a0, a1),
                new ParameterRange("b", b0, b1),
                period,
                Execution.allCores());
    }

    private static List<BifurcationCurve> ofCycles(Curves curves, BifurcationType type) {
        return curves.curves().stream()
                .filter(curve -> curve.cycle() && curve.type() == type)
                .toList();
    }

    /** The one curve of a type, on which a is a function of b. A point on a side of the rectangle lies on a chord. */
    private static BifurcationCurve graph(
            Curves curves, BifurcationType type, DoubleUnaryOperator a, double tolerance) {
        assertThat(ofCycles(curves, type)).hasSize(1);
        BifurcationCurve curve = ofCycles(curves, type).get(0);
        assertThat(curve.points())
                .hasSizeGreaterThan(20)
                .allSatisfy(
                        point -> assertThat(point.across()).isCloseTo(a.applyAsDouble(point.up()), within(tolerance)));
        return curve;
    }

    private static List<Object> ends(BifurcationCurve curve) {
        return curve.ends().stream()
                .map(end -> end.point().<Object>map(CodimensionTwo::type).orElse(end.reason()))
                .toList();
    }

    @Test
    void bautinsFoldOfCyclesIsAParabolaFromTheGeneralizedHopfPoint() {
        Curves curves = curves(
                "param a = 0, b = 0; let s = x^2 + y^2; let g = a + b*s - s^2; x' = g*x - y; y' = g*y + x; init x = 0.5, y = 0; domain x in [-2, 2], y in [-2, 2]",
                -0.3,
                0.2,
                -0.4,
                0.9,
                2);
        BifurcationCurve fold = graph(curves, BifurcationType.FOLD, b -> -b * b / 4, 1e-6);

        assertThat(ends(fold)).containsExactlyInAnyOrder(CodimensionTwo.Type.GENERALIZED_HOPF, Reason.RANGE);
        assertThat(fold.points()).allMatch(BifurcationCurve.Point::attracting);
        assertThat(fold.points().get(10).period().orElseThrow()).isCloseTo(2 * Math.PI, within(1e-7));
    }

    /** The radius obeys the cusp's normal form about 1, so its folds lie on 27 a^2 = 4 b^3. */
    @Test
    void aFoldCurveIsFollowedThroughACuspOfCycles() {
        Curves curves = curves(
                "param a = 0, b = 0; let u = x^2 + y^2 - 1; let g = a + b*u - u^3; x' = g*x - y; y' = g*y + x; init x = 1.3, y = 0; domain x in [-2, 2], y in [-2, 2]",
                -0.05,
                0.06,
                -0.05,
                0.2,
                2);

        assertThat(ofCycles(curves, BifurcationType.FOLD)).singleElement().satisfies(fold -> {
            assertThat(fold.points())
                    .allSatisfy(point -> assertThat(27 * Math.pow(point.across(), 2))
                            .isCloseTo(4 * Math.pow(point.up(), 3), within(1e-6)));
            assertThat(fold.pointAtEnd(0).across())
                    .isCloseTo(-fold.pointAtEnd(1).across(), within(1e-5));
        });
    }

    /** The level H = a - b^2 of the energy attracts, and the saddle's loop is the level 0. */
    @Test
    void aHomoclinicCurveIsFoundWithoutABogdanovTakensPoint() {
        Curves curves = curves(
                "param a = 0, b = 0; let H = y^2/2 - x^2/2 + x^3/3; x' = y; y' = x - x^2 - y*(H - a + b^2); init x = 1.2, y = 0; domain x in [-1, 3], y in [-2, 2]",
                -0.1,
                0.15,
                -0.2,
                0.3,
                2);
        BifurcationCurve loop = graph(curves, BifurcationType.HOMOCLINIC, b -> b * b, 1e-6);

        assertThat(ends(loop)).containsOnly(Reason.RANGE);
        assertThat(loop.points())
                .allSatisfy(point -> assertThat(point.state().toArray()).containsExactly(new double[2], within(1e-9)));
    }

    /** Both saddles lie on the level 1/4. */
    @Test
    void aHeteroclinicCurveJoinsTwoSaddles() {
        graph(
                curves(
                        "param a = 0, b = 0; let H = y^2/2 + x^2/2 - x^4/4; x' = y; y' = x^3 - x - y*(H - 0.25 - a + b^2); init x = 0.5, y = 0; domain x in [-2, 2], y in [-2, 2]",
                        -0.1,
                        0.15,
                        -0.2,
                        0.3,
                        2),
                BifurcationType.HETEROCLINIC,
                b -> b * b,
                1e-6);
    }

    /** Kuznetsov (2004), section 8.4: a = -6 b^2 / 25 to leading order. */
    @Test
    void aHomoclinicCurveLeavesABogdanovTakensPoint() {
        Curves curves = curves(
                "param a = 0, b = 0; x' = y; y' = a + b*x + x^2 - x*y; init x = 0.01, y = 0; domain x in [-1, 1], y in [-1, 1]",
                -0.001,
                0.0007,
                -0.05,
                0.01,
                2);
        BifurcationCurve loop = graph(curves, BifurcationType.HOMOCLINIC, b -> -6 * b * b / 25, 1e-5);

        assertThat(ends(loop)).containsExactlyInAnyOrder(CodimensionTwo.Type.BOGDANOV_TAKENS, Reason.RANGE);
    }

    /** In a frame that makes half a turn with the cycle, u + iv grows at the rates a - b^2 and a - b^2 - 1. */
    @Test
    void aFlipCurveOfAMoebiusBand() {
        graph(
                curves(
                        CIRCLE
                                + "let g = a - b^2 - 0.5 - u^2 - v^2; u' = g*u - 0.5*v + 0.5*(x*u + y*v); v' = g*v + 0.5*u + 0.5*(y*u - x*v);"
                                + "init u = 0.01, v = 0.02; domain u in [-1, 1], v in [-1, 1]",
                        -0.1,
                        0.15,
                        -0.2,
                        0.3,
                        2),
                BifurcationType.FLIP,
                b -> b * b,
                1e-6);
    }

    @Test
    void aTorusCurve() {
        graph(
                curves(
                        CIRCLE
                                + "let g = a - b^2 - (1 - x^2 - y^2) - u^2 - v^2; u' = g*u - 0.3*v; v' = g*v + 0.3*u; init u = 0.01, v = 0.02; domain u in [-1, 1], v in [-1, 1]",
                        -0.1,
                        0.15,
                        -0.2,
                        0.3,
                        2),
                BifurcationType.NEIMARK_SACKER,
                b -> b * b,
                1e-6);
    }

    /** The invader's mean rate on the circle is a - b^2. */
    @Test
    void theCurveOnWhichACycleIsInvaded() {
        graph(
                curves(
                        CIRCLE + "z' = z*(a - b^2 + x^2 - 0.5 - z); init z = 0.1; domain z in [0, 2]",
                        -0.1,
                        0.15,
                        -0.2,
                        0.3,
                        2),
                BifurcationType.TRANSCRITICAL,
                b -> b * b,
                1e-6);
    }

    /**
     * The map z -> lambda (z (1 + a + ib - s) + e conj(z)^4) has a cycle with z -> lambda z where (a - s)^2 + b^2 = e^2 s^3, for s = |z|^2
     * and lambda^5 = 1. Its folds have a = s - 3 e^2 s^2 / 2.
     */
    @Test
    void anArnoldTongueOpensFromItsResonance() {
        Curves curves = curves(
                "param a = 0, b = 0; let s = x^2 + y^2; let p = x*(1 + a - s) - y*b + 0.5*(x^4 - 6*x^2*y^2 + y^4); let q = y*(1 + a - s) + x*b - 2*x*y*(x^2 - y^2);"
                        + "x[n+1] = cos(2*pi/5)*p - sin(2*pi/5)*q; y[n+1] = sin(2*pi/5)*p + cos(2*pi/5)*q; init x = 0.1, y = 0; domain x in [-0.8, 0.8], y in [-0.8, 0.8]",
                -0.05,
                0.15,
                -0.05,
                0.06,
                5);
        List<BifurcationCurve> edges = ofCycles(curves, BifurcationType.FOLD);

        assertThat(edges).hasSize(2).allSatisfy(edge -> {
            assertThat(edge.period()).hasValue(5);
            assertThat(ends(edge)).containsExactlyInAnyOrder(Reason.TONGUE_TIP, Reason.RANGE);
            assertThat(edge.points()).allSatisfy(point -> {
                double s = (1 - Math.sqrt(1 - 1.5 * point.across())) / 0.75;
                // The spine stands in for both edges until they are about 1e-5 apart.
                assertThat(Math.abs(point.up()))
                        .isCloseTo(Math.sqrt(Math.max(0, 0.25 * s * s * s - Math.pow(0.375 * s * s, 2))), within(2e-5));
            });
        });
        assertThat(edges.stream()
                        .mapToDouble(edge ->
                                edge.pointAtEnd(0).up() + edge.pointAtEnd(1).up())
                        .sum())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void henonsCycleOfPeriodTwoDoublesOnAParabola() {
        BifurcationCurve flip = graph(
                curves(
                        "param a = 1, b = 0.3; x[n+1] = 1 - a*x^2 + y; y[n+1] = b*x; init x = 0.1, y = 0.1",
                        0.2,
                        1.3,
                        0.1,
                        0.4,
                        2),
                BifurcationType.FLIP,
                b -> (1 - b) * (1 - b) + (1 + b) * (1 + b) / 4,
                1e-9);

        assertThat(flip.period()).hasValue(2);
    }

    /** The axes are invariant, so no orbit from inside can return to their saddles. The Hopf point is subcritical, so its cycles must fold. */
    @Test
    void aCanardThatPassesNearTwoSaddlesIsNoHeteroclinicLoop() {
        DynamicalSystem system = Systems.of(
                "param alpha = 0.9; x' = x - x*y/(1 + alpha*x) - 0.01*x^2; y' = -y + x*y/(1 + alpha*x) - 0.0012512*y^2; init x = 3, y = 2; domain x >= 0, y >= 0");
        Bifurcations equilibria = Bifurcations.of(system, new ParameterRange("alpha", 0.82, 0.98));

        assertThat(CycleBifurcations.of(system, equilibria, 2, Execution.allCores())
                        .points())
                .extracting(CycleBifurcation::type)
                .containsExactly(BifurcationType.FOLD);
    }

    /** On the prey's cycle of period 2, x1 x2 = (1 + a) / a^2, so the predator invades where b^2 (1 + a) = a^2. */
    @Test
    void theInvasionOfADoubledCycleEndsAtTheFlipOfItsParent() {
        Curves curves = curves(
                "param a = 3, b = 1; x[n+1] = a*x*(1 - x) - x*y; y[n+1] = b*x*y; init x = 0.4, y = 0.1; domain x >= 0, y >= 0",
                2.8,
                3.4,
                1.3,
                1.8,
                2);

        assertThat(ofCycles(curves, BifurcationType.TRANSCRITICAL))
                .singleElement()
                .satisfies(curve -> {
                    assertThat(ends(curve))
                            .containsExactlyInAnyOrder(CodimensionTwo.Type.TRANSCRITICAL_FLIP, Reason.RANGE);
                    assertThat(curve.points())
                            .allSatisfy(point -> assertThat(point.up())
                                    .isCloseTo(point.across() / Math.sqrt(1 + point.across()), within(1e-8)));
                });
    }

    /** The parasitoid's equation has no factor y, so its branch reaches the edge within one face. */
    @Test
    void anInvasionIsNotFollowedAgainAsAFold() {
        Curves curves = curves(
                "param a = 1, b = 20; x[n+1] = x*exp(a*(1 - x/b) - 0.2*y); y[n+1] = x*(1 - exp(-0.2*y)); init x = 8, y = 3; domain x >= 0, y >= 0",
                0.2,
                3,
                4,
                30,
                2);

        assertThat(ofCycles(curves, BifurcationType.TRANSCRITICAL)).hasSize(1);
        assertThat(ofCycles(curves, BifurcationType.FOLD)).isEmpty();
    }
}
