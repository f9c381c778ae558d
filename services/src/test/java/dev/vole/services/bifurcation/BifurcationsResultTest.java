package dev.vole.services.bifurcation;

import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BifurcationsResultTest {
    /** In polar coordinates the radius grows at the rate p + b r^2 - r^4, and a turn takes the time pi. */
    private static final String BAUTIN = """
            param p = 0, b = 1
            let g = p + b*(x^2 + y^2) - (x^2 + y^2)^2
            x' = g*x - 2*y
            y' = g*y + 2*x
            init x = 0.5, y = 0
            domain x in [-2, 2], y in [-2, 2]
            """;

    /** At S = I = 0 the eigenvalues are 0 and -p, so nothing is unstable for positive p. */
    @Test
    void aNeutralDirectionIsNotCalledUnstable() {
        String sir = """
        param p = 1
        S' = -S*I
        I' = S*I - p*I
        R' = p*I
        domain S >= 0, I >= 0, R >= 0
        """;

        assertThat(Answer.of(sir, "bifurcations --vary p=-0.5:3.2").text())
                .contains("has a further neutral direction")
                .doesNotContain("unstable on both sides");
    }

    /** The predator's cycle of Rosenzweig and MacArthur, born at K = 3, is stable where a third species only declines. */
    @Test
    void aCycleOnAFaceSaysWhoIsMissing() {
        String model =
                Answer.ROSENZWEIG.replace("init ", "z' = -z\ninit z = 1, ").replace("domain ", "domain z >= 0, ");
        assertThat(Answer.of(model, "bifurcations --vary K=2:3.5 --cycles").text())
                .contains(
                        "1 branch of cycles was found numerically, with no bifurcations.",
                        "For K from 3 to 3.5: a stable cycle without z.");
    }

    @Test
    void invasionAndEnrichmentAreToldAndDrawn() {
        Answer answer = Answer.of(Answer.ROSENZWEIG, "bifurcations --vary K=0.5:4");

        assertThat(answer.texts("/bifurcations", "/type")).containsExactly("transcritical", "hopf");
        assertThat(answer.numbers("/bifurcations", "/value")).containsExactly(new double[] {1, 3}, LOCATED);
        assertThat(answer.column("bifurcation")).contains("transcritical", "hopf");
        // At K = 3 the determinant is 1/6, so the period is 2 pi sqrt(6).
        assertThat(answer.text())
                .contains(
                        "Forward transcritical bifurcation at K = 1.",
                        "Supercritical Hopf bifurcation at K = 3.",
                        "loses stability as K rises",
                        "A stable limit cycle of period about 15.39 surrounds it for K just above");
        Figure figure = answer.result().figure();
        assertPoints(Answer.points(figure, 0, "stable"), k -> Math.min(k, 1), LOCATED);
        assertPoints(Answer.points(figure, 1, "stable"), k -> Math.max(0, 2 - 2 / k), LOCATED);
        assertPoints(Answer.points(figure, 1, ""), 1, 0, 3, 4 / 3.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x' = p - 1 - x^2 | fold | A stable and an unstable equilibrium meet | exist for p just above",
                "x' = (p - 1)*x - x^3 | pitchfork | Two stable equilibria split from it | for p just above",
                "x' = (p - 1)*x + x^3 | pitchfork | Two unstable equilibria split from it for p just below | leave for a distant state",
                "x[n+1] = -p*x + x^5 | flip | coefficient is zero | is unknown",
                "x' = (p - 1)*x - x^2 | transcritical | Two branches cross | exchange stability",
                "x[n+1] = -p*x + x^3 | flip | Supercritical flip | A stable cycle of period 2 exists for p just above"
            })
    void aPlantedNormalFormIsToldInItsOwnWords(String equation, String type, String one, String other) {
        Answer answer =
                Answer.of("param p = 1\n" + equation + "\ndomain x in [-0.9, 0.9]", "bifurcations --vary p=0.8:1.3");

        assertThat(answer.texts("/bifurcations", "/type")).containsExactly(type);
        assertThat(answer.number("/bifurcations/0/value")).isCloseTo(1, LOCATED);
        assertThat(answer.text()).contains(one, other);
    }

    @Test
    void theDelayedLogisticMapTurnsInSixSteps() {
        Answer answer = Answer.of(
                "param r = 2\nx[n+1] = r*x*(1 - y)\ny[n+1] = x\ndomain x in [0, 1], y in [0, 1]",
                "bifurcations --vary r=1.5:2.2");

        assertThat(answer.number("/bifurcations/0/frequency")).isCloseTo(Math.PI / 3, LOCATED);
        assertThat(answer.text())
                .contains("Supercritical Neimark-Sacker bifurcation at r = 2.", "about 6 steps to a turn");
    }

    @Test
    void aBranchThatLeavesTheDomainIsAnExit() {
        Answer answer = Answer.of("param p = 1\nx' = p - x\ndomain x in [0, 1]", "bifurcations --vary p=0.5:2");

        assertThat(answer.list("/bifurcations")).isEmpty();
        assertThat(answer.numbers("/exits", "/value")).containsExactly(new double[] {1}, LOCATED);
        assertThat(answer.text()).contains("At p = 1 a stable equilibrium crosses the edge", "for p just below");
    }

    @Test
    void theLogisticCascadeHasItsKnownValues() {
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "bifurcations --vary r=2.8:3.566 --cycles --period 8");
        double[] doublings = {3, 1 + Math.sqrt(6), 3.5440904, 3.5644073};

        assertThat(answer.numbers("/bifurcations", "/value")).containsExactly(doublings, LOCATED);
        assertThat(answer.texts("/bifurcations", "/period")).containsExactly("1", "2", "4", "8");
        assertThat(answer.numbers("/cascades/0/ratios", ""))
                .containsExactly(new double[] {4.7514, 4.6563}, within(1e-4));
        assertThat(answer.text())
                .contains("r from 3 to 3.44949: a stable cycle of period 2", "Feigenbaum ratios 4.7514 and 4.6563");
        assertThat(answer.column("period")).contains("1.0", "2.0", "4.0", "8.0");
        assertThat(answer.points("stable cycle"))
                .filteredOn(point -> point.getX() < 3.44)
                .isNotEmpty()
                .allSatisfy(point -> {
                    double r = point.getX();
                    double x = point.getY();
                    assertThat(r * r * x * x - r * (r + 1) * x + r + 1).isCloseTo(0, LOCATED);
                });
    }

    @Test
    void aFoldOfCyclesBoundsTheBistableRegime() {
        Answer answer = Answer.of(BAUTIN, "bifurcations --vary p=-0.4:0.2 --cycles");

        assertThat(answer.numbers("/bifurcations", "/value")).containsExactly(new double[] {-0.25, 0}, LOCATED);
        assertThat(answer.number("/bifurcations/0/period")).isCloseTo(Math.PI, LOCATED);
        assertThat(answer.texts("/regimes", "/equilibria")).containsExactly("1", "1", "0");
        assertThat(answer.texts("/regimes", "/cycles")).containsExactly("0", "1", "1");
        assertThat(answer.text())
                .contains("fold of cycles", "Subcritical Hopf", "a stable equilibrium and a stable cycle coexist");
        assertThat(answer.points("stable cycle")).allMatch(point -> Math.abs(point.getY()) > Math.sqrt(0.5) - 1e-3);
        assertThat(answer.points("unstable cycle")).allMatch(point -> Math.abs(point.getY()) < Math.sqrt(0.5) + 1e-3);
    }
}
