package dev.vole.services.orbit;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class OrbitResultsTest {
    /** The axes are the manifolds of its saddle, and xy is constant on an orbit. */
    private static final String SADDLE = "x' = x\ny' = -y\ninit x = 0.1, y = 0.9\ndomain x in [-1, 1], y in [-1, 1]";

    @Test
    void aFlowIsReportedOnItsSolutionInEveryForm() {
        Answer answer = Answer.of(Answer.LOGISTIC_FLOW, "simulate --time 4 --steps 40");
        DoubleUnaryOperator solution = t -> 1 / (1 + 9 * Math.exp(-t));
        double[] expected = IntStream.rangeClosed(0, 40)
                .mapToDouble(k -> solution.applyAsDouble(k / 10.0))
                .toArray();

        assertThat(answer.numbers("/orbit", "/state/x")).containsExactly(expected, LOCATED);
        assertThat(answer.numericColumn("x")).containsExactly(expected, LOCATED);
        assertPoints(answer.points(""), solution, LOCATED);
        assertThat(answer.text()).contains("21 of 41 states are shown.", " 4 0.858486 ");
        assertThat(answer.result().failure()).isEmpty();
    }

    @Test
    void aTimeOfWholeStepsTakesNoStepMore() {
        // In doubles, 2.1/0.3 is just above 7.
        Answer answer = Answer.of("x' = -x\ninit x = 1", "simulate --scheme euler --dt 0.3 --time 2.1");

        assertThat(answer.list("/orbit")).hasSize(8);
        assertPoints(answer.points(""), t -> Math.pow(0.7, t / 0.3), EXACT);
    }

    @Test
    void aBlowUpIsToldAndMarkedAtItsTime() {
        Answer answer = Answer.of("x' = x^2\ninit x = 1", "simulate --time 2");

        assertThat(answer.text("/outcome")).isEqualTo("diverged");
        assertThat(answer.result().failure().orElseThrow()).contains("diverged at t = 1");
        assertThat(answer.layers(Layer.Guide.class))
                .singleElement()
                .satisfies(guide -> assertThat(guide.x()).isCloseTo(1, within(0.01)));
    }

    @Test
    void extinctionAndLeavingTheDomainAreDated() {
        Answer emptied = Answer.of(Answer.LOGISTIC_MAP, "simulate --set r=4 --init x=0.5 --steps 5");
        assertThat(emptied.number("/extinct/x")).isEqualTo(2);
        assertThat(emptied.text()).contains("x has died out", "by t = 2");

        assertThat(Answer.of(Answer.LOGISTIC_MAP, "simulate --set r=5 --init x=0.5 --steps 2")
                        .text())
                .contains("outside the domain at t = 1", "1.25");
    }

    @Test
    void aMapTakesStepsOrATime() {
        assertThatThrownBy(() -> Answer.of(Answer.LOGISTIC_MAP, "simulate --steps 3 --time 3"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not both");
    }

    @Test
    void aSaddlesPortraitHasItsManifoldsOnTheAxes() {
        Answer answer = Answer.of(SADDLE, "portrait --time 2 --window x=-1:1,y=-1:1");

        assertPoints(answer.points("saddle"), 0, 0);
        assertPoints(answer.points("start"), 0.1, 0.9);
        assertPoints(answer.points("orbit"), x -> 0.09 / x, LOCATED);
        assertPoints(answer.points("unstable manifold"), x -> 0, LOCATED);
        assertThat(answer.points("stable manifold")).allMatch(point -> Math.abs(point.getX()) < LOCATED.value);
        assertThat(answer.texts("/separatrices", "/stable"))
                .containsExactlyInAnyOrder("true", "true", "false", "false");
        assertThat(answer.numbers("/field", "/rates/x"))
                .isNotEmpty()
                .containsExactly(answer.numbers("/field", "/state/x"), EXACT);
        assertThat(answer.column("kind")).contains("saddle", "orbit", "nullcline of x", "stable manifold");
        assertThat(answer.text()).contains("reaches at t = 2 0.738906 0.121802");
    }

    @Test
    void thePreysNullclineIsAParabola() {
        Answer answer = Answer.of(Answer.ROSENZWEIG, "portrait --window x=0.1:1.9,y=0.1:2 --time 1");

        assertPoints(answer.points("x′ = 0"), x -> (1 - x / 2) * (1 + x), within(1e-3));
        assertPoints(answer.points("sink"), 1, 1);
    }

    @Test
    void oneVariableGivesACobwebOrAPhaseLine() {
        Answer map = Answer.of(Answer.LOGISTIC_MAP, "portrait --steps 1");
        assertPoints(map.points("orbit"), 0.3, 0.3, 0.3, 0.525, 0.525, 0.525);
        assertPoints(map.points("sink"), 0.6, 0.6);

        Answer flow = Answer.of(Answer.LOGISTIC_FLOW, "portrait");
        assertPoints(flow.points("sink"), 1, 0);
        assertPoints(flow.points("source"), 0, 0);
        assertPoints(Answer.points(flow.layers(Layer.Line.class).get(1)), x -> x * (1 - x), EXACT);
    }

    @Test
    void aMapsOrbitIsSplitInHalvesOnTheChosenAxes() {
        Answer answer = Answer.of("x[n+1] = x/2\ny[n+1] = y/4\ninit x = 1, y = 1", "portrait --steps 3 --axes y,x");

        assertPoints(answer.points("first half of the orbit"), 1, 1, 0.25, 0.5);
        assertPoints(answer.points("second half"), 1 / 16.0, 0.25, 1 / 64.0, 0.125);
    }

    @Test
    void aBackwardOrbitIsThePastOfTheStart() {
        Answer answer = Answer.of("x' = -x\ny' = -2*y\ninit x = 1, y = 1", "portrait --backward --window x=0:3,y=0:9");

        Answer.assertPoints(answer.points("backward orbit"), x -> x * x, Offset.offset(1e-4));
        assertThat(answer.points("backward orbit")).anyMatch(point -> point.getX() > 3);
        assertThat(answer.numbers("/backward/0/orbit", "/t"))
                .isNotEmpty()
                .satisfies(times ->
                        assertThat(Arrays.stream(times).max().orElseThrow()).isZero());
        assertThatThrownBy(() -> Answer.of(Answer.LOGISTIC_MAP, "portrait --backward"))
                .hasMessageContaining("several pasts");
    }

    /** The unstable manifold of the origin is y = x²/3. */
    @Test
    void aSeparatrixCrossesAWindowThatItsSaddleIsNotIn() {
        Answer answer =
                Answer.of("x' = x\ny' = -y + x^2\ninit x = 1, y = 1", "portrait --time 1 --window x=1:1.5,y=0.3:0.8");

        Answer.assertPoints(answer.points("unstable manifold"), x -> x * x / 3, Offset.offset(1e-4));
        assertThat(answer.points("unstable manifold")).anyMatch(point -> point.getX() > 1.5);
    }

    @Test
    void threeAxesGiveAFigureInSpace() {
        String helix = "x' = -y\ny' = x\nz' = 1\ninit x = 1, y = 0, z = 0";
        Figure figure =
                Answer.of(helix, "portrait --axes y,x,z --time 6").result().figure();
        Points orbit = Answer.layers(figure, 0, Layer.Line.class).get(0).points();

        assertThat(figure.space()).isPresent();
        assertThat(orbit.size()).isGreaterThan(20);
        for (int k = 0; k < orbit.size(); k++) {
            assertThat(orbit.x(k)).isCloseTo(Math.sin(orbit.z(k)), Answer.LOCATED);
        }
        assertThatThrownBy(() -> Answer.of(helix, "portrait --axes x,y,x")).hasMessageContaining("different variables");
    }

    @Test
    void aMapsPortraitHasSeparatricesAndMarksTheirCrossings() {
        Answer answer =
                Answer.of("x[n+1] = 1 - 1.4*x^2 + y\ny[n+1] = 0.3*x\n", "portrait --window x=-1.5:1.5,y=-0.4:0.4");

        double saddle = (-0.7 + Math.sqrt(0.49 + 5.6)) / 2.8;
        assertThat(answer.texts("/separatrices", "/stable")).contains("true", "false");
        assertThat(answer.list("/crossings"))
                .filteredOn(crossing -> crossing.get("type").asText().equals("homoclinic"))
                .hasSameSizeAs(answer.points("homoclinic point"))
                .allSatisfy(
                        crossing -> assertThat(crossing.at("/to/x").asDouble()).isCloseTo(saddle, Answer.EXACT));
        assertThat(answer.column("kind")).contains("stable manifold", "heteroclinic point");
        assertThat(answer.text()).contains("the manifolds cross at");
    }

    @Test
    void aPlanarFlowsPortraitDashesTheEdgeOfASinksBasin() {
        Answer answer =
                Answer.of("let g = x^2 + y^2 - 1\nx' = g*x - 2*y\ny' = g*y + 2*x\ninit x = 0.9, y = 0\n", "portrait");

        assertThat(answer.numbers("/unstableCycles", "/period"))
                .containsExactly(new double[] {Math.PI}, Answer.LOCATED);
        assertThat(answer.points("unstable cycle"))
                .allSatisfy(point -> assertThat(point.distance(0, 0)).isCloseTo(1, within(2e-3)));
        assertThat(Answer.of(Answer.ROSENZWEIG, "portrait --set K=4").list("/unstableCycles"))
                .isEmpty();
        assertThat(Answer.of("x' = y\ny' = -x\n", "portrait").list("/unstableCycles"))
                .isEmpty();
    }
}
