package dev.vole.analysis.portrait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.Schemes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifoldsTest {
    /** The accuracy that is promised, in a window whose sides are a few units long. */
    private static final double ACCURACY = 3e-4;

    private static Manifolds of(DynamicalSystem map, double left, double right, double low, double high) {
        Window window = new Window(List.of(new Interval(left, right), new Interval(low, high)));
        return Manifolds.of((DiscreteMap) map, Equilibria.survey(map).points(), window, window);
    }

    private static List<Manifolds.Piece> pieces(Manifolds manifolds, boolean stable) {
        return manifolds.pieces().stream()
                .filter(piece -> piece.stable() == stable)
                .toList();
    }

    private static List<State> points(Manifolds manifolds, boolean stable) {
        return pieces(manifolds, stable).stream()
                .flatMap(piece -> piece.points().stream())
                .toList();
    }

    private static double distance(Manifolds manifolds, boolean stable, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (Manifolds.Piece piece : pieces(manifolds, stable)) {
            for (int k = 1; k < piece.points().size(); k++) {
                double[] from = Doubles.plus(piece.points().get(k - 1).toArray(), -1, new double[] {x, y});
                double[] along = Doubles.plus(
                        piece.points().get(k).toArray(),
                        -1,
                        piece.points().get(k - 1).toArray());
                double share = new Interval(0, 1)
                        .clamp(-Doubles.dot(from, along) / (Doubles.dot(along, along) + Double.MIN_NORMAL));
                least = Math.min(least, Doubles.norm(Doubles.plus(from, share, along)));
            }
        }
        return least;
    }

    /** In u = x - y^2 and v = y - u^2 the map is linear, so its manifolds are y = (x - y^2)^2 and x = y^2. */
    @ParameterizedTest
    @CsvSource({"2, 0.5", "-2, 0.5", "3, -0.1", "-1.5, -0.7", "1.02, 0.97", "40, 0.001"})
    void aLinearSaddleInCurvedCoordinatesHasItsAxesAsManifolds(double unstable, double stable) {
        Manifolds found = of(
                Systems.of(
                        "param a = %s, b = %s; let u = x - y^2; let v = b*(y - u^2) + (a*u)^2; x[n+1] = a*u + v^2; y[n+1] = v"
                                .formatted(unstable, stable)),
                -1,
                2,
                -1,
                1);

        // A function over the length of its gradient is the distance from its zeros.
        assertThat(points(found, true)).allSatisfy(point -> {
            double y = point.get(1);
            assertThat(Math.abs(point.get(0) - y * y) / Math.hypot(1, 2 * y)).isLessThan(ACCURACY);
        });
        assertThat(points(found, false)).allSatisfy(point -> {
            double y = point.get(1);
            double u = point.get(0) - y * y;
            assertThat(Math.abs(y - u * u) / Math.hypot(2 * u, 1 + 4 * u * y)).isLessThan(ACCURACY);
        });
        for (double s : new double[] {-0.9, -0.3, 0.0004, 0.5, 0.95}) {
            assertThat(distance(found, true, s * s, s)).isLessThan(ACCURACY);
            assertThat(distance(found, false, s + Math.pow(s, 4), s * s)).isLessThan(ACCURACY);
        }
        assertThat(found.pieces())
                .hasSize(4)
                .allSatisfy(piece -> assertThat(piece.points().get(0)).isEqualTo(piece.saddle()));
        assertThat(found.crossings()).isEmpty();
    }

    @Test
    void theStableSetOfAFoldingMapHasItsDisjointPreimages() {
        // The logistic map sends 1/2 -+ sqrt(1/4 - z/r) to z, and the saddle on the axis is its fixed point 1 - 1/r.
        Manifolds found =
                of(Systems.of("x[n+1] = 3.2*x*(1 - x); y[n+1] = y/2; domain x in [0.001, 1], y >= 0"), 0, 1, 0, 1);

        double z = 1 - 1 / 3.2;
        for (int level = 0; level < 3; level++) {
            double root = Math.sqrt(0.25 - z / 3.2);
            z = 0.5 - root;
            assertThat(distance(found, true, z, 0.9)).isLessThan(1e-9);
            assertThat(distance(found, true, 0.5 + root, 0.1)).isLessThan(1e-9);
        }
        assertThat(points(found, false)).isNotEmpty().allMatch(point -> point.get(1) == 0);
    }

    @Test
    void aStableCurveGoesOnThroughItsFoldsAndClosesRoundABasin() {
        // The map squares the complex number's modulus, so the unit circle bounds a basin. On it the angle is drawn to
        // 0.
        Manifolds found = of(
                Systems.of("let r = x^2 + y^2; let s = sqrt(r); x[n+1] = r*cos(y/(2*s)); y[n+1] = r*sin(y/(2*s))"),
                -1.5,
                1.6,
                -1.5,
                1.6);

        assertThat(points(found, true))
                .allSatisfy(point -> assertThat(Doubles.norm(point.toArray())).isCloseTo(1, within(ACCURACY)));
        for (double angle = 0; angle < 2 * Math.PI; angle += 0.1) {
            assertThat(distance(found, true, Math.cos(angle), Math.sin(angle)))
                    .as("at %s", angle)
                    .isLessThan(ACCURACY);
        }
    }

    @Test
    void aZeroMultiplierSendsAWholeCurveToTheSaddle() {
        // The delayed logistic map sends x = 0 to the origin, y = 1 to x = 0, and x = 1 to y = 1.
        Manifolds found = of(Systems.of("x[n+1] = 1.9*x*(1 - y); y[n+1] = x; domain x >= 0, y >= 0"), 0, 1.2, 0, 1.2);

        assertThat(distance(found, true, 0, 0.7)).isLessThan(ACCURACY);
        assertThat(distance(found, true, 0.6, 1)).isLessThan(ACCURACY);
        assertThat(distance(found, true, 1, 0.6)).isLessThan(ACCURACY);
    }

    @Test
    void theLoziMapHasTheHomoclinicPointOfItsStraightManifolds() {
        // The eigenvectors at (p, b p) have the slope b/m. The unstable line is folded at x = 0, and its image at (1 +
        // h, 0).
        double a = 1.7;
        double b = 0.5;
        double p = 1 / (1 + a - b);
        double unstable = (-a - Math.sqrt(a * a + 4 * b)) / 2;
        double h = b * p * (1 - 1 / unstable);
        double[] corner = {1 + h, 0};
        double[] left = {1 - a * corner[0], b * corner[0]};
        double[] image = {1 + a * left[0] + left[1], b * left[0]};
        double slope = -unstable;
        double share = slope * (corner[0] - p) + b * p;
        share /= image[1] - slope * (image[0] - corner[0]);
        double[] expected = Doubles.plus(corner, share, Doubles.plus(image, -1, corner));

        Manifolds found = of(Systems.of("x[n+1] = 1 - 1.7*abs(x) + y; y[n+1] = 0.5*x"), -2, 2, -1, 1);

        assertThat(found.crossings())
                .anyMatch(crossing -> crossing.isHomoclinic()
                        && Doubles.norm(Doubles.plus(crossing.state().toArray(), -1, expected)) < ACCURACY);
        assertThat(found.crossings())
                .anyMatch(
                        crossing -> !crossing.isHomoclinic() && crossing.from().get(0) < 0);
    }

    /** The trapezoidal rule splits the loops of x'' = x - x^3 by less than any power of its step. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 0.02})
    void aSchemeWithASmallStepHasTheSeparatricesOfItsFlowAndNoCrossing(double step) {
        Manifolds found =
                of(Schemes.named("trapezoid").discretize(Systems.flow("x' = y; y' = x - x^3"), step), -2, 2, -1, 1);

        for (boolean stable : new boolean[] {true, false}) {
            assertThat(distance(found, stable, -Math.sqrt(2), 0)).isLessThan(1e-3);
            assertThat(distance(found, stable, 1, Math.sqrt(0.5))).isLessThan(1e-3);
        }
        assertThat(found.crossings()).isEmpty();
    }

    @Test
    void anUnstableManifoldIsFollowedOutOfTheWindowAndBack() {
        // Both parts of the parabola x = 1 - 1.4 (y/b)^2 belong to it, to the order of b, though its tip lies outside.
        Manifolds found =
                of(Systems.of("param b = 0.0001; x[n+1] = 1 - 1.4*x^2 + y; y[n+1] = b*x"), 0.3, 0.8, -1e-4, 1e-4);

        assertThat(points(found, false))
                .anyMatch(point -> point.get(1) < -3e-5 && point.get(0) < 0.8)
                .allSatisfy(point ->
                        assertThat(point.get(0)).isCloseTo(1 - 1.4 * Math.pow(point.get(1) / 1e-4, 2), within(1e-3)));
    }
}
