package dev.vole.services.schemes;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.schemes.Schemes;
import dev.vole.services.Answer;
import dev.vole.services.figure.Layer;
import dev.vole.services.input.Subject;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchemeResultsTest {
    private static final String MISPRINTED = Answer.LOGISTIC_FLOW + """
            scheme misprint
              x[n+1] = x + dt*r*x*(1 - 2*x)
            end
            """;

    @Test
    void eulerFlipsTheCarryingCapacityAtTwoOverTheRate() {
        Answer answer = Answer.of(Answer.LOGISTIC_FLOW, "consistency --set r=4 --scheme euler --dt 0.6");

        assertThat(answer.number("/criticalStep")).isCloseTo(0.5, LOCATED);
        assertThat(answer.number("/order")).isCloseTo(1, within(0.1));
        assertThat(answer.text())
                .contains(
                        "The critical step is 0.5:", "turns from sink to source, by a supercritical flip bifurcation");
        assertThat(answer.text("/checks/stability/verdict")).isEqualTo("fails");
        assertThat(answer.column("verdict").get(answer.column("check").indexOf("stability")))
                .isEqualTo("fails");

        // A step from x is negative exactly when 1 + 2.4 (1 - x) is.
        assertThat(answer.number("/checks/positivity/witness/state/x")).isGreaterThan(1 + 1 / 2.4);
        assertThat(answer.text("/checks/positivity/witness/command"))
                .startsWith("vole simulate model.vole")
                .contains("--scheme euler", "r=4");
        assertPoints(answer.points("euler").subList(0, 2), 0, 0.1, 0.6, 0.316);
        assertPoints(answer.points("flow"), t -> 1 / (1 + 9 * Math.exp(-4 * t)), LOCATED);
    }

    @Test
    void aMisprintIsShownAsTheEquationThatItTendsTo() {
        Answer answer = Answer.of(MISPRINTED, "consistency --scheme misprint --dt 0.1");

        assertThat(answer.text("/discrepancies/0/difference")).isEqualTo("-r*x^2");
        assertThat(answer.text()).contains("equations fails", "As dt goes to 0 it tends to", "Delta_x = -r*x^2");
    }

    @Test
    void eulerMovesAHopfPointByTheSquareOfTheFrequency() {
        // The multipliers 1 + h(p + i) are on the unit circle at p = (sqrt(1 - h^2) - 1)/h.
        Answer answer = Answer.of("""
                param p = -0.5
                x' = p*x - y - x*(x^2 + y^2)
                y' = x + p*y - y*(x^2 + y^2)
                init x = 0.3, y = 0
                domain x in [-0.5, 0.5], y in [-0.5, 0.5]
                """, "consistency --scheme euler --dt 0.28,0.6 --vary p=-0.5:0.3");
        double[] shifts = {-1 / 7.0, -1 / 3.0};

        assertThat(answer.numbers("/shifts", "/thresholds/0/shift")).containsExactly(shifts, LOCATED);
        assertThat(answer.numericColumn("p in the map")).containsExactly(shifts, LOCATED);
        assertThat(answer.text()).contains("-0.333333");
        assertPoints(Answer.points(answer.layers(Layer.Marks.class).get(0)), 0.28, shifts[0], 0.6, shifts[1]);
    }

    @Test
    void aFlipInTheStepIsOnlyTheMaps() {
        Answer answer = Answer.of(Answer.LOGISTIC_FLOW, "consistency --scheme euler --vary dt=1:2.2");

        assertThat(answer.list("/thresholds")).isEmpty();
        assertThat(answer.numbers("/mapOnly", "/value")).containsExactly(new double[] {2}, LOCATED);
        assertThat(answer.text()).contains("only the map has any", "flip 2");
    }

    @Test
    void aComparisonShowsEachOrderAndAdvisesNoMisprint() {
        Answer answer = Answer.of(MISPRINTED, "compare --scheme euler,rk4,misprint --dt 0.5");

        assertThat(answer.numericColumn("order")).containsExactly(new double[] {1, 4, 0}, within(0.2));
        // The real root of z^3 - 4 z^2 + 12 z - 24 ends the stability interval of RK4.
        assertThat(answer.number("/schemes/1/criticalStep")).isCloseTo(2.7852935634, LOCATED);
        assertThat(answer.json().at("/schemes/2/safeStep").isNull()).isTrue();
        assertThat(answer.text("/recommendation/scheme")).isIn("euler", "rk4");
        assertThat(answer.text()).contains("Recommended: " + answer.text("/recommendation/scheme"));
        List<Point2D> errors = Answer.points(answer.figure("errors"), 0, "euler").stream()
                .sorted(Comparator.comparingDouble(Point2D::getX))
                .toList();
        assertThat(errors.get(1).getY() / errors.get(0).getY())
                .isCloseTo(errors.get(1).getX() / errors.get(0).getX(), within(0.05));
        assertPoints(answer.points("euler").subList(0, 2), 0, 0.1, 0.5, 0.145);
    }

    @Test
    void aSavedDiscretisationIsTheBevertonHoltMap() {
        Discretization scheme = new Discretization(
                Subject.of(Answer.origin(Answer.LOGISTIC_FLOW)).discretized(Schemes.named("nsfd"), 0.5, List.of()));

        assertThat(Answer.of(scheme.modelText(), "simulate --steps 1").number("/orbit/1/state/x"))
                .isCloseTo(1.5 * 0.1 / (1 + 0.5 * 0.1), EXACT);
        JsonNode json = Answer.parse(scheme.json());
        assertThat(json.get("text").asText()).isEqualTo(scheme.modelText());
        assertThat(Answer.text(scheme.summary()))
                .contains(json.at("/equations/0/text").asText(), "assumes r >= 0", "\\begin{align*}");
        assertThatThrownBy(() -> Answer.of(Answer.LOGISTIC_FLOW, "consistency"))
                .hasMessageContaining("choose a scheme");
    }

    @Test
    void theListGivesTheTextbookOrders() {
        assertThat(Answer.text(SchemeList.summary())).contains(" euler 1 ", " rk4 4 ", " nsfd 1 ");
        assertThat(Answer.parse(SchemeList.json()).get("schemes"))
                .filteredOn(scheme -> scheme.get("name").asText().equals("nsfd"))
                .singleElement()
                .satisfies(scheme -> assertThat(scheme.get("guarantees"))
                        .extracting(JsonNode::asText)
                        .contains("positivity"));
    }
}
