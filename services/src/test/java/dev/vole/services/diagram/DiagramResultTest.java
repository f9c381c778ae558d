package dev.vole.services.diagram;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.interval.Interval;
import dev.vole.services.Answer;
import dev.vole.services.Redrawn;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DiagramResultTest {
    @Test
    void theLogisticMapShowsItsFixedPointAndItsTwoCycle() {
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "diagram --vary r=2.5:3.2:2 --transient 500 --keep 2");
        double half = Math.sqrt(0.2 * 4.2) / 6.4;

        assertThat(answer.numbers("/samples/0/states", "/x")).containsOnly(new double[] {0.6}, EXACT);
        assertThat(answer.numbers("/samples/1/states", "/x"))
                .containsOnly(new double[] {4.2 / 6.4 - half, 4.2 / 6.4 + half}, EXACT);
        assertThat(answer.numericColumn("x"))
                .containsOnly(new double[] {0.6, 4.2 / 6.4 - half, 4.2 / 6.4 + half}, EXACT);
        assertThat(answer.text()).contains("2 states after a transient of 500 steps", "3.2 0.513045 0.799455");
    }

    @Test
    void orbitsThatEscapeAreCountedAndShaded() {
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "diagram --vary r=2.5:5.5:4");

        assertThat(answer.texts("/samples", "/outcome"))
                .containsExactly("completed", "completed", "diverged", "diverged");
        assertThat(answer.text()).contains("2 orbits diverged.");
        assertThat(answer.layers(Layer.Band.class)).extracting(Layer.Band::span).containsExactly(new Interval(4, 6));
        assertThat(answer.column("x")).endsWith("", "");
    }

    @Test
    void sweepingUpAndDownShowsHysteresis() {
        // At p = 0 the states -1 and 1 are both stable.
        Answer answer = Answer.of(
                "param p = 0\nx' = p + x - x^3\ninit x = -1", "diagram --vary p=-1:1:3 --hysteresis --transient 40");

        assertThat(answer.list("/samples").stream()
                        .filter(sample -> sample.get("value").asDouble() == 0)
                        .mapToDouble(sample -> sample.at("/states/0/x").asDouble())
                        .toArray())
                .containsExactly(new double[] {-1, 1}, LOCATED);
        assertThat(Set.copyOf(answer.column("series"))).hasSize(2);
        assertThat(answer.text()).contains("in 2 passes");
    }

    @Test
    void branchesAndExponentsAreDrawnWithTheOrbits() {
        Answer answer = Answer.of(
                Answer.LOGISTIC_MAP, "diagram --vary r=2.2:2.8:4 --branches --exponents --window x=0.25:0.75");
        Figure figure = answer.result().figure();

        assertPoints(answer.points("orbits"), r -> 1 - 1 / r, LOCATED);
        assertPoints(answer.points("stable"), r -> 1 - 1 / r, LOCATED);
        assertPoints(Answer.points(figure, 1, "λ₁"), r -> Math.log(r - 2), LOCATED);
        assertThat(figure.panels().get(0).up().range()).contains(new Interval(0.25, 0.75));
        assertThat(answer.text()).contains("no bifurcations", "chaotic at none");
        assertThat(answer.number("/exponents/samples/0/exponents/0")).isCloseTo(Math.log(0.2), LOCATED);
        assertThat(((Redrawn) answer.result()).allData())
                .hasSize(3)
                .first()
                .extracting(table -> table.columns())
                .isEqualTo(answer.result().data().columns());
    }

    /** The cycle of the Hopf normal form is a circle of radius √p. */
    @Test
    void aDiagramOfMaximaHasNoMinima() {
        String model = "param p = 1\nx' = p*x - y - x*(x^2 + y^2)\ny' = x + p*y - y*(x^2 + y^2)\ninit x = 1, y = 0";
        Answer peaks = Answer.of(model, "diagram --vary p=1:4:4 --keep 6 --maxima");

        assertThat(peaks.points("")).hasSize(12);
        Answer.assertPoints(peaks.points(""), Math::sqrt, Answer.LOCATED);
        assertThat(peaks.column("x")).hasSize(24);
        assertThatThrownBy(() -> Answer.of(Answer.LOGISTIC_MAP, "diagram --vary r=3:4 --maxima"))
                .hasMessageContaining("is for flows");
    }

    /** From this start every orbit goes to 1, far from the states -5 and -9. */
    @Test
    void theRangeOfADiagramHoldsTheBranchesThatNoOrbitReaches() {
        Figure figure = Answer.of(
                        "param p = 1\nx' = p*(1 - x)*(x + 5)*(x + 9)\ninit x = 2", "diagram --vary p=1:2:4 --branches")
                .result()
                .figure();

        assertThat(figure.panels().get(0).up().range().orElseThrow().contains(new Interval(-9, 1)))
                .isTrue();
    }
}
