package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * Normal forms are planted at a = b = 0, and hidden by a quadratic change of coordinates. An eigenvector of length 1 makes
 * {@code x^2 + y^2 = 2 |w|^2}, which doubles each cubic coefficient of an oscillation and quadruples each quintic one.
 */
class CodimensionTwoTest {
    private static final ParameterRange A = new ParameterRange("a", -0.11, 0.13);
    private static final ParameterRange B = new ParameterRange("b", -0.17, 0.1);

    /** The equations of x and y, written for u = x - 0.3 y^2 and v = y. */
    private static String hidden(boolean map, String x, String y) {
        return "param a = 0.01, b = 0.01; let x = u + 0.3*v^2; let y = v; let s = x^2 + y^2; let f = " + x
                + "; let g = " + y + ";"
                + (map ? "u[n+1] = f - 0.3*g^2; v[n+1] = g" : "u' = f - 0.6*y*g; v' = g")
                + "; init u = 0.1, v = 0.1; domain u in [-0.4, 0.4], v in [-0.4, 0.4]";
    }

    /** The map that multiplies x + iy by re + i im, adds a further term, and turns the sum by an angle. */
    private static String turning(String angle, String re, String im, String addedRe, String addedIm) {
        String real = "(x*(" + re + ") - y*(" + im + ") + " + addedRe + ")";
        String imaginary = "(x*(" + im + ") + y*(" + re + ") + " + addedIm + ")";
        return hidden(
                true,
                "cos(" + angle + ")*" + real + " - sin(" + angle + ")*" + imaginary,
                "sin(" + angle + ")*" + real + " + cos(" + angle + ")*" + imaginary);
    }

    private static Curves curves(String model) {
        return Curves.of(Systems.of(model), A, B, Execution.serial());
    }

    private static CodimensionTwo planted(Curves curves, CodimensionTwo.Type type) {
        List<CodimensionTwo> found = curves.points().stream()
                .filter(point -> Math.hypot(point.across(), point.up()) < 1e-7)
                .toList();
        assertThat(found).extracting(CodimensionTwo::type).containsExactly(type);
        return found.get(0);
    }

    private static CodimensionTwo recovers(String model, CodimensionTwo.Type type, double coefficient) {
        CodimensionTwo point = planted(curves(model), type);
        assertThat(point.coefficient().orElseThrow()).isCloseTo(coefficient, within(1e-6));
        return point;
    }

    /** On the centre manifold y = x^2, so the cubic term is 0.5 - 2. */
    @Test
    void cusp() {
        recovers(hidden(false, "a + b*x + 0.5*x^3 - 2*x*y", "x^2 - y"), CodimensionTwo.Type.CUSP, -1.5);
    }

    @Test
    void bogdanovTakensEndsItsHopfCurve() {
        Curves curves = curves(hidden(false, "y", "a + b*x + 2*x^2 - 3*x*y"));
        CodimensionTwo point = planted(curves, CodimensionTwo.Type.BOGDANOV_TAKENS);

        assertThat(point.coefficient().orElseThrow()).isCloseTo(-6, within(1e-6));
        assertThat(point.terms().get("a")).isCloseTo(2, within(1e-6));
        assertThat(curves.curves())
                .filteredOn(curve -> curve.type() == BifurcationType.HOPF)
                .singleElement()
                .satisfies(hopf -> assertThat(hopf.ends())
                        .containsExactlyInAnyOrder(
                                CurveEnd.of(CurveEnd.Reason.RANGE),
                                new CurveEnd(CurveEnd.Reason.POINT, Optional.of(point))));
    }

    /** The frequency is 2, and its change with the amplitude does not count. */
    @Test
    void generalizedHopf() {
        recovers(
                hidden(false, "x*(a + b*s - 0.7*s^2) - y*(2 + s)", "y*(a + b*s - 0.7*s^2) + x*(2 + s)"),
                CodimensionTwo.Type.GENERALIZED_HOPF,
                4 * -0.7 / 2);
    }

    /** On the centre manifold y = 2 x^4 + O(x^6). */
    @Test
    void generalizedFlip() {
        recovers(
                hidden(true, "-(1 + a)*x + b*x^3 + 0.7*x^5 + x*y", "0.5*y + x^4"),
                CodimensionTwo.Type.GENERALIZED_FLIP,
                0.7 + 2);
    }

    @Test
    void chenciner() {
        recovers(
                turning("1", "1 + a + b*s - 0.7*s^2", "0.4*s", "0", "0"),
                CodimensionTwo.Type.CHENCINER,
                4 * -0.7 + 0.8 * 0.8 / 2);
    }

    @Test
    void resonanceOfOneToOne() {
        recovers(hidden(true, "x + y", "y + a + b*x + 2*x^2 - 3*x*y"), CodimensionTwo.Type.RESONANCE_1_1, 2 * (-3 - 4));
    }

    @Test
    void resonanceOfOneToTwo() {
        CodimensionTwo point = recovers(
                hidden(true, "y - x", "a*x - (1 - b)*y + 0.8*x^3 - 1.5*x^2*y"), CodimensionTwo.Type.RESONANCE_1_2, 0.8);

        assertThat(point.terms().get("d")).isCloseTo(-1.5, within(1e-6));
    }

    /** The term 0.5 conj(z)^2 is 0.5 sqrt(2) conj(w)^2. */
    @Test
    void resonanceOfOneToThree() {
        recovers(
                turning("2*pi/3 + b", "1 + a - 0.6*s", "0.4*s", "0.5*(x^2 - y^2)", "-x*y"),
                CodimensionTwo.Type.RESONANCE_1_3,
                -1.2 - 0.5);
    }

    @Test
    void resonanceOfOneToFour() {
        CodimensionTwo point = recovers(
                turning("pi/2 + b", "1 + a - 0.6*s", "0.4*s", "0.5*(x^3 - 3*x*y^2)", "0.5*(y^3 - 3*x^2*y)"),
                CodimensionTwo.Type.RESONANCE_1_4,
                -0.6 / 0.5);

        assertThat(point.terms().get("Im A")).isCloseTo(0.4 / 0.5, within(1e-6));
    }

    /** The flipping coordinate is multiplied by -(1 - 0.5 x). */
    @Test
    void foldFlip() {
        recovers(hidden(true, "x + a + 2*x^2 + 3*y^2", "-y*(1 + b - 0.5*x)"), CodimensionTwo.Type.FOLD_FLIP, 3 * -0.5);
    }

    @Test
    void zeroHopf() {
        CodimensionTwo point = recovers(
                hidden(false, "x*(b - 0.5*z) - 1.3*y", "y*(b - 0.5*z) + 1.3*x")
                        + "; z' = a + 2*z^2 + 3*s + x*y; init z = 0.1; domain z in [-0.4, 0.4]",
                CodimensionTwo.Type.ZERO_HOPF,
                6 * -0.5);

        assertThat(point.terms().get("b")).isCloseTo(2, within(1e-6));
        assertThat(point.critical().get(1).im()).isCloseTo(1.3, within(1e-9));
    }

    @Test
    void doubleHopf() {
        CodimensionTwo point = recovers(
                hidden(false, "x*(a - s - 3*(p^2 + q^2)) - 1.7*y", "y*(a - s - 3*(p^2 + q^2)) + 1.7*x")
                        + "; let r = b - 0.5*s - 2*(p^2 + q^2); p' = r*p - q; q' = r*q + p; init p = 0.1, q = 0.1; domain p in [-0.4, 0.4], q in [-0.4, 0.4]",
                CodimensionTwo.Type.DOUBLE_HOPF,
                4 * (2 - 1.5));

        assertThat(point.terms().get("a12")).isCloseTo(-6, within(1e-6));
    }

    @Test
    void transcriticalHopf() {
        recovers(
                hidden(false, "x*(b - s + 0.5*z) - y", "y*(b - s + 0.5*z) + x")
                        + "; z' = z*(a - 2*z - 3*s); init z = 0.1; domain z in [0, 0.4]",
                CodimensionTwo.Type.TRANSCRITICAL_HOPF,
                -2 * -2 - -6 * 0.5);
    }

    /** The resource r = 1 - x - y is shared, and each consumer also limits itself. */
    @Test
    void twoInvadersThatShareAResource() {
        CodimensionTwo point = recovers(
                "param a = 0, b = 0; r' = 1 - r - x - y; x' = x*(a + r - 1 - x); y' = y*(b + 2*(r - 1) - y); init r = 1, x = 1, y = 1; domain x >= 0, y >= 0",
                CodimensionTwo.Type.DOUBLE_TRANSCRITICAL,
                // Both eigenvectors have a second entry of the same size, in r.
                (2 * 3 - 1 * 2) / 2.0);

        assertThat(point.critical()).hasSize(2);
    }

    @Test
    void anInvadedStateWithAFoldOfItsOwn() {
        recovers(
                "param a = 0, b = 0; x' = a + 2*x^2 + 3*y; y' = y*(b - 0.5*x); init x = 0.1, y = 0.1; domain x in [-1, 1], y in [0, 1]",
                CodimensionTwo.Type.FOLD_TRANSCRITICAL,
                -0.5);
    }

    @Test
    void aCrossingThatChangesDirectionEndsAFoldCurve() {
        Curves curves = curves("param a = 0, b = 0; x' = x*(a + b*x - 1.5*x^2); init x = 0.1; domain x >= 0");
        CodimensionTwo point = planted(curves, CodimensionTwo.Type.FOLD_TRANSCRITICAL);

        assertThat(point.coefficient().orElseThrow()).isCloseTo(-1.5, within(1e-6));
        assertThat(curves.curves())
                .filteredOn(curve -> curve.type() == BifurcationType.FOLD)
                .flatExtracting(BifurcationCurve::ends)
                .contains(new CurveEnd(CurveEnd.Reason.POINT, Optional.of(point)));
    }

    @Test
    void aCrossingIsNoPitchforkForBeingFirstMetWhereItsQuadraticTermVanishes() {
        Curves curves = Curves.of(
                Systems.of("param a = 0, b = 0; x' = x*(a + b*x - x^2)"),
                A,
                new ParameterRange("b", 0, 0.5),
                Execution.serial());

        assertThat(curves.curves())
                .extracting(BifurcationCurve::type)
                .containsExactlyInAnyOrder(BifurcationType.TRANSCRITICAL, BifurcationType.FOLD);
    }

    @Test
    void aSymmetricCrossingIsAPitchforkThroughout() {
        Curves curves = curves("param a = 0, b = 0; x' = x*(a + b*x^2 - 0.9*x^4); init x = 0.1");

        assertThat(curves.curves())
                .extracting(BifurcationCurve::type)
                .contains(BifurcationType.PITCHFORK)
                .doesNotContain(BifurcationType.TRANSCRITICAL);
        assertThat(planted(curves, CodimensionTwo.Type.FOLD_PITCHFORK)
                        .coefficient()
                        .orElseThrow())
                .isCloseTo(-0.9, within(1e-6));
    }

    /** The equilibrium x = b leaves the domain at b = -0.1. */
    @Test
    void anEndAwayFromAnyPointHasAReason() {
        Curves curves =
                curves("param a = 0, b = 0; x' = a*(x - b) - y; y' = x - b; domain x in [-0.1, 1], y in [-1, 1]");

        assertThat(curves.curves())
                .singleElement()
                .satisfies(hopf -> assertThat(hopf.ends())
                        .extracting(CurveEnd::reason)
                        .containsExactlyInAnyOrder(CurveEnd.Reason.DOMAIN, CurveEnd.Reason.RANGE));
    }

    /** All rivals are alike there, so the determinant of their interactions vanishes. */
    @Test
    void aCoefficientThatIsLostInRoundingIsZero() {
        Curves curves = curves(
                "param a = 0, b = 0; let s = 1 - x - y - z; x' = x*(s + a*z); y' = y*(s + b*z); z' = z*s; init x = 0.3, y = 0.2, z = 0.1; domain x >= 0, y >= 0, z >= 0");

        assertThat(curves.points())
                .filteredOn(point -> point.type() == CodimensionTwo.Type.DOUBLE_TRANSCRITICAL)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.coefficient()).hasValue(0));
    }

    /** The pair x, y is neutral all over the plane, and must not be taken for the invader's mode. */
    @Test
    void aCrossingIsScannedBesideAnotherCriticalMode() {
        Curves curves = curves(
                "param a = 0, b = 0; x' = -y - x^3; y' = x; z' = z*(a + b*z - 1.5*z^2); init x = 0.1, y = 0, z = 0.1; domain z >= 0");

        assertThat(curves.points())
                .extracting(CodimensionTwo::type)
                .containsExactly(CodimensionTwo.Type.FOLD_TRANSCRITICAL);
    }
}
