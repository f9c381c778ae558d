package dev.vole.services.attractors;

import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttractorsResultTest {
    /** The line x = 0 parts the basins of (-1, 0) and (1, 0). */
    private static final String BISTABLE = "x[n+1] = x + (x - x^3)/4\ny[n+1] = y/2\ninit x = 0.5, y = 0.5";

    @Test
    void sharesAreTheAreasOfTheBasins() {
        Answer answer = Answer.of(BISTABLE, "attractors --window x=-0.5:1.5,y=-1:1 --grid 8");

        assertThat(answer.list("/attractors"))
                .hasSize(2)
                .allSatisfy(found -> assertThat(found.get("share").asDouble())
                        .isEqualTo(found.at("/state/x").asDouble() > 0 ? 0.75 : 0.25));
        assertThat(answer.text()).contains("2 attractors found numerically, from 64 starts", "75%", "25%");
        double[] x = answer.numericColumn("x");
        List<String> ends = answer.column("attractor");
        double[] limits = answer.numbers("/attractors", "/state/x");
        assertThat(IntStream.range(0, 64))
                .allSatisfy(k ->
                        assertThat(limits[ends.get(k).equals("A1") ? 0 : 1]).isCloseTo(Math.signum(x[k]), LOCATED));
        Layer.Colouring basins = answer.layers(Layer.Cells.class).get(0).colours();
        assertThat(basins.at(0.3, 0.1)).isEqualTo(basins.at(0.9, 0.9)).isNotEqualTo(basins.at(0.2, 0.1));
    }

    @Test
    void startsBeyondARepellerEscape() {
        Answer answer = Answer.of("x[n+1] = x^2\ninit x = 0.5", "attractors --window x=0:4 --grid 16");

        assertThat(answer.number("/escaping")).isEqualTo(0.75);
        assertThat(answer.text()).contains("75% of the starts escape");
        assertThat(answer.column("attractor").subList(3, 5)).containsExactly("A1", "escaping");
        Layer.Colouring basins = answer.layers(Layer.Cells.class).get(0).colours();
        assertThat(basins.at(0.2, 0.5)).isNotEqualTo(basins.at(0.3, 0.5));
    }

    @Test
    void aLimitCycleHasItsPeriodAndRange() {
        Answer answer = Answer.of(
                "x' = x*(1 - x^2 - y^2) - y\ny' = y*(1 - x^2 - y^2) + x\ninit x = 0.5, y = 0",
                "attractors --window x=-2:2,y=-2:2 --grid 4");

        assertThat(answer.texts("/attractors", "/type")).containsExactly("cycle");
        assertThat(answer.number("/attractors/0/period")).isCloseTo(2 * Math.PI, within(1e-4));
        assertThat(answer.number("/attractors/0/range/x/to")).isCloseTo(1, within(1e-3));
        assertThat(Answer.points(answer.layers(Layer.Line.class).get(0)))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.distance(0, 0)).isCloseTo(1, within(1e-3)));
    }

    @Test
    void basinsLieUnderAPortrait() {
        Answer answer = Answer.of(BISTABLE, "portrait --basins --window x=-1.5:1.5,y=-1:1");

        assertThat(answer.result().figure().panels().get(0).layers().get(0)).isInstanceOf(Layer.Cells.class);
        assertThat(answer.numbers("/attractors", "/share")).containsExactly(0.5, 0.5);
        assertPoints(answer.points("sink"), -1, 0, 1, 0);
        assertThatThrownBy(() -> Answer.of(Answer.LOGISTIC_MAP, "portrait --basins"))
                .hasMessageContaining("two free variables");
    }

    /** The attractor is the unit circle at the height 2. */
    @Test
    void threeAxesDrawTheAttractorsInSpace() {
        String model = "x' = x - y - x*(x^2 + y^2)\ny' = x + y - y*(x^2 + y^2)\nz' = 2 - z\ninit x = 1, y = 1, z = 1";
        Figure figure =
                Answer.of(model, "attractors --axes z,x,y --grid 4").result().figure();
        Points cycle = Answer.layers(figure, 0, Layer.Line.class).get(0).points();

        assertThat(figure.space()).isPresent();
        assertThat(cycle.size()).isGreaterThan(20);
        for (int k = 0; k < cycle.size(); k++) {
            assertThat(new double[] {cycle.x(k), Math.hypot(cycle.y(k), cycle.z(k))})
                    .containsExactly(new double[] {2, 1}, Answer.LOCATED);
        }
    }

    /** The periodic solution is 5 + 5 (sin t - cos t)/2, which reaches 5 + 5/√2. */
    @Test
    void theWindowOfAForcedFlowHoldsItsAttractor() {
        Answer answer = Answer.of("x' = 5 - x + 5*sin(t)\ninit x = 0.1\ndomain x >= 0", "attractors --grid 4");

        assertThat(answer.number("/window/x/to")).isGreaterThan(5 + 5 / Math.sqrt(2));
    }
}
