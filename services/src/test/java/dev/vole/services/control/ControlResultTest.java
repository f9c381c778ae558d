package dev.vole.services.control;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import java.awt.geom.Point2D;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class ControlResultTest {
    /** At r = 3.9 the fixed point has the multiplier -1.9, and the map's derivative in r there is x(1 - x). */
    private static final String CHAOTIC = Answer.LOGISTIC_MAP.replace("2.5", "3.9");

    private static final double FIXED = 1 - 1 / 3.9;

    /** Its Jacobian has the trace 2 and the determinant -1/2. */
    private static final String LINEAR = "x[n+1] = 2*x + y - 2\ny[n+1] = x/2 + 1/2\ninit x = 1.01, y = 1.01";

    @Test
    void targetsAreTheUnstableOrbits() {
        Answer answer = Answer.of(CHAOTIC, "control targets --period 2");

        assertThat(answer.numbers("/targets", "/multipliers/0/re"))
                .containsExactly(new double[] {3.9, -1.9, 4 + 2 * 3.9 - 3.9 * 3.9}, LOCATED);
        assertThat(answer.column("hybrid").subList(0, 2)).containsExactly("no", "W < 0.689655");
        assertThat(answer.column("ogy through")).containsExactly("no", "r", "r");
        assertThat(answer.text()).contains("3 unstable orbits of period up to 2");
        assertPoints(answer.points("period 1"), 0, 0, FIXED, FIXED);
        assertPoints(answer.points("orbit"), x -> 3.9 * x * (1 - x), EXACT);
    }

    @Test
    void aWeightMovesTheMultiplierTowardsOne() {
        Answer answer =
                Answer.of(CHAOTIC, "control hybrid --target x=0.7 --weight 0.5 --on 5 --steps 60 --vary r=3.7:3.9:3");

        assertThat(answer.number("/stableRanges/0/to")).isCloseTo(2 / 2.9, EXACT);
        assertThat(answer.number("/multipliers/0/re")).isCloseTo(-0.45, EXACT);
        assertThat(answer.numericColumn("x")[60]).isCloseTo(FIXED, EXACT);
        assertThat(answer.column("control").subList(0, 5)).containsOnly("0.0");
        assertThat(answer.text())
                .contains("0 < W < 0.6896551724", "-0.45, so it is locally stable", "with control from step 5");
        assertThat(answer.points("with control").subList(0, 6))
                .isEqualTo(answer.points("without control").subList(0, 6));
        assertPoints(Answer.points(answer.figure("design"), 0, "this design"), 0.5, 0.45);
        assertPoints(Answer.points(answer.figure("diagram"), 0, "with control"), r -> 1 - 1 / r, LOCATED);

        Answer saved = Answer.of(((ControlResult) answer.result()).modelText(), "equilibria");
        assertThat(saved.number("/equilibria/1/eigenvalues/0/re")).isCloseTo(-0.45, EXACT);
    }

    @Test
    void aWeightBeyondTheLimitIsToldToFail() {
        Answer answer = Answer.of(CHAOTIC, "control hybrid --target x=0.7 --weight 0.8 --steps 100");

        assertThat(answer.text("/converged")).isEqualTo("false");
        assertThat(answer.text()).contains("-1.32, so it is not stable", "does not settle on the target in 100 steps");
    }

    @Test
    void ogyCancelsTheMultiplierWithinItsLimit() {
        Answer answer = Answer.of(CHAOTIC, "control ogy --target x=0.7 --param r --limit 0.05");
        double gain = -1.9 / (FIXED * (1 - FIXED));

        assertThat(answer.number("/gains/x")).isCloseTo(gain, EXACT);
        assertThat(answer.number("/effort/largest")).isPositive().isLessThanOrEqualTo(0.05);
        assertThat(answer.text()).contains("|K (x - x*)| <= 0.05", "multipliers are 0, so", "to be caught");
        assertPoints(Answer.points(answer.figure("design"), 0, "this design"), gain, 0);
        assertThat(Answer.points(answer.result().figure(), 1, "")).allMatch(point -> Math.abs(point.getY()) <= 0.05);
    }

    @Test
    void feedbackPlacesThePolesInsideJurysTriangle() {
        // The closed loop has the trace 2 - Kx and the determinant (Ky - 1)/2.
        Answer answer = Answer.of(LINEAR, "control feedback --input x --poles 0.5,0.2");

        assertThat(answer.numbers("/gains", "")).containsExactly(new double[] {1.3, 1.2}, EXACT);
        assertPoints(
                answer.list("/stableRegion").stream()
                        .<Point2D>map(corner -> new Point2D.Double(
                                corner.get("x").asDouble(), corner.get("y").asDouble()))
                        .sorted(Comparator.comparingDouble(Point2D::getX))
                        .toList(),
                0,
                3,
                2,
                -1,
                4,
                3);
        assertThat(answer.text()).contains("Feedback adds -K (x - x*) to the next x", "The corners of that region");
        Figure design = answer.figure("design");
        assertPoints(Answer.points(design, 0, "this design"), 1.3, 1.2);
        assertThat(Answer.keyAt(design, 2, 1)).isEqualTo("stable");
        assertThat(Answer.keyAt(design, 0.5, 0)).isEmpty();
    }

    @Test
    void withThreeVariablesTheGainsAreShadedInASlice() {
        Answer answer = Answer.of(
                LINEAR + "\nz[n+1] = y/2 + z/4 + 1/4\ninit z = 1",
                "control feedback --input x --gains x=1.3,y=1.2,z=0");

        assertThat(answer.numbers("/multipliers", "/re")).containsOnly(new double[] {0.5, 0.25, 0.2}, LOCATED);
        assertThat(Answer.keyAt(answer.figure("design"), 2, 1)).isEqualTo("stable");
        assertThat(Answer.keyAt(answer.figure("design"), 0.5, 0)).isEmpty();
    }

    @Test
    void aLawMustBeOneThatCanHold() {
        assertThatThrownBy(() -> Answer.of(LINEAR, "control feedback --input x --poles 1.5,0"))
                .hasMessageContaining("inside the unit circle");
        assertThatThrownBy(() -> Answer.of(LINEAR, "control feedback --input x --poles 0,0 --gains x=1"))
                .hasMessageContaining("not both");
        assertThatThrownBy(() -> Answer.of(Answer.LOGISTIC_FLOW, "control targets"))
                .hasMessageContaining("--scheme");
    }
}
