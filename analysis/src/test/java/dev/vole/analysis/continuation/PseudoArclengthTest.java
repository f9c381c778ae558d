package dev.vole.analysis.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Expressions;
import dev.vole.analysis.roots.Equations;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PseudoArclengthTest {
    private static final Square REGION = new Square(2, 0.1);

    private static List<double[]> folds(Curve curve) {
        DoubleUnaryOperator slope = position -> curve.tangentAt(position)[1];
        return SignChanges.along(curve, slope, Doubles.of(curve.nodes().size(), slope::applyAsDouble)).stream()
                .map(change -> curve.pointAt(change.position()))
                .toList();
    }

    private static int[] crossings(Curve curve) {
        return IntStream.range(0, curve.nodes().size()).filter(curve::crossesAt).toArray();
    }

    /** The curve p = x^3 - x turns at x = -1/sqrt(3) and 1/sqrt(3). */
    @Test
    void aHysteresisCurveIsFollowedRoundBothFoldsToBothEdges() {
        Curve curve = REGION.trace("x^3 - x - p", 1, 0);

        assertThat(curve.ends()).containsExactly(Curve.End.EDGE, Curve.End.EDGE);
        assertThat(curve.pointAt(0)[1]).isEqualTo(-2);
        assertThat(curve.pointAt(curve.nodes().size() - 1)[1]).isEqualTo(2);
        assertThat(curve.nodes())
                .map(Node::point)
                .allSatisfy(
                        point -> assertThat(Math.pow(point[0], 3) - point[0]).isCloseTo(point[1], within(1e-12)));
        double x = 1 / Math.sqrt(3);
        assertThat(folds(curve))
                .satisfiesExactly(
                        fold -> assertThat(fold).containsExactly(new double[] {-x, 2 * x / 3}, within(1e-12)),
                        fold -> assertThat(fold).containsExactly(new double[] {x, -2 * x / 3}, within(1e-12)));
        assertThat(crossings(curve)).as("a fold is no branch point").isEmpty();
    }

    @Property(seed = "5", tries = 60)
    void anIsolaOfAnySizeClosesAfterOneTurn(@ForAll long seed) {
        Random random = new Random(seed);
        double a = Math.pow(10, -2 * random.nextDouble());
        double b = Math.pow(10, -2 * random.nextDouble());
        double angle = 2 * Math.PI * random.nextDouble();
        Equations ellipse = Equations.of(
                Expressions.list("(x/a)^2 + (p/b)^2 - 1"),
                Expressions.list("x; p"),
                Expressions.list("a; b"),
                new double[] {a, b});

        Curve curve = PseudoArclength.trace(ellipse, REGION, new double[] {a * Math.cos(angle), b * Math.sin(angle)})
                .orElseThrow();

        assertThat(curve.ends()).containsOnly(Curve.End.CLOSED);
        double[] angles =
                Doubles.of(curve.nodes().size(), k -> Math.atan2(curve.pointAt(k)[1] / b, curve.pointAt(k)[0] / a));
        double turned = IntStream.range(1, angles.length)
                .mapToDouble(k -> Math.abs(Math.IEEEremainder(angles[k] - angles[k - 1], 2 * Math.PI)))
                .sum();
        assertThat(turned).isCloseTo(2 * Math.PI, within(1e-9));
        assertThat(folds(curve).stream().mapToDouble(fold -> fold[1]).sorted().toArray())
                .containsExactly(new double[] {-b, b}, within(1e-12));
    }

    @Test
    void aFoldAtTheStartOfAClosedCurveIsNotLostAtTheSeam() {
        assertThat(folds(REGION.trace("x^2 + p^2 - 1", 0, 1))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"x*(p - x), -1, -1", "x*(p - x), 0, 1", "x*(p - x^2), 0, -1", "x*(p - x^2), 1, 1"})
    void aBranchPointIsBracketedAndPassedStraightThrough(String function, double x, double p) {
        Curve curve = REGION.trace(function, x, p);

        assertThat(crossings(curve)).hasSize(1);
        int crossing = crossings(curve)[0];
        assertThat(Doubles.norm(curve.pointAt(crossing + 0.5))).isLessThan(1e-5);
        assertThat(curve.isNearCrossing(crossing + 0.5)).isTrue();
        assertThat(curve.isNearCrossing(0)).isFalse();
        assertThat(curve.ends()).containsOnly(Curve.End.EDGE);
        assertThat(List.of(curve.pointAt(0), curve.pointAt(curve.nodes().size() - 1)))
                .as("both ends are on the branch of the start")
                .allMatch(end -> (Math.abs(end[0]) < 1e-9) == (x == 0));
    }

    /** The two arms of the hyperbola pass within a thirtieth of a step of each other. */
    @Test
    void anImperfectBifurcationIsNotJumped() {
        Curve curve = REGION.trace("x*p - 1e-6", 1e-6, 1);

        assertThat(crossings(curve)).isEmpty();
        assertThat(curve.nodes()).allMatch(node -> node.point()[0] > 0 && node.point()[1] > 0);
        assertThat(curve.passesThrough(new double[] {1e-3, 1e-3})).isTrue();
        assertThat(curve.passesThrough(new double[] {-1e-3, -1e-3})).isFalse();
    }

    @Test
    void aPointBetweenNodesIsOnTheCurveWithItsTangent() {
        Curve circle = REGION.trace("x^2 + p^2 - 1", 1, 0);
        double[] point = circle.pointAt(3.4);

        assertThat(Doubles.norm(point)).isCloseTo(1, within(1e-14));
        assertThat(Doubles.dot(point, circle.tangentAt(3.4))).isCloseTo(0, within(1e-14));
        assertThat(Doubles.norm(circle.tangentAt(3.4))).isCloseTo(REGION.unit(), within(1e-14));
    }

    @Test
    void aCurveStallsWhereItsEquationHasNoValue() {
        Curve curve = REGION.trace("x - p^1.5", 1, 1);

        assertThat(curve.ends()).containsExactly(Curve.End.STALLED, Curve.End.EDGE);
        assertThat(curve.pointAt(0)).containsExactly(new double[2], within(1e-8));
    }

    @Test
    void anEndlessCurveIsCutOff() {
        assertThat(new Square(1e9, 0.1).trace("x - p", 0, 0).ends()).containsOnly(Curve.End.TOO_LONG);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x*(p - x)", "x - sqrt(p)"})
    void noCurveStartsAtASingularPoint(String function) {
        assertThat(PseudoArclength.trace(Expressions.equations(function, "x; p"), REGION, new double[2]))
                .isEmpty();
    }
}
