package dev.vole.services.curves;

import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurvesResultTest {
    @Test
    void theFoldsOfTheCubicMeetInACuspAroundTheBistableRegion() {
        Answer answer = Answer.of(
                "param a = 0, b = 1\nx' = a + b*x - x^3\ndomain x in [-3, 3]",
                "curves --vary a=-1:1.1 --vary b=-0.5:1.5");

        assertThat(answer.texts("/points", "/type")).containsExactly("cusp");
        assertPoints(answer.points(""), 0, 0);
        assertThat(answer.text()).contains("1 point of codimension two", "cusp", "fold");
        double[] a = answer.numericColumn("a");
        double[] b = answer.numericColumn("b");
        assertThat(IntStream.range(0, a.length))
                .hasSizeGreaterThan(10)
                .allSatisfy(k -> assertThat(27 * a[k] * a[k]).isCloseTo(4 * Math.pow(b[k], 3), LOCATED));
        Figure figure = answer.result().figure();
        assertThat(Answer.keyAt(figure, 0, 1)).isEqualTo("several are stable");
        assertThat(Answer.keyAt(figure, 0.9, 0)).isEqualTo("stable equilibrium");
    }

    @Test
    void henonsFlipCurveIsAParabolaOverTheChart() {
        Answer answer = Answer.of(
                "param a = 0.3, b = 0.3\nx[n+1] = 1 - a*x^2 + y\ny[n+1] = b*x\ninit x = 0.5, y = 0.1\ndomain x in [0, 2], y in [-1, 1]",
                "curves --vary b=0.1:0.4:4 --vary a=0.1:0.8:8 --chart");

        assertThat(answer.texts("/curves", "/type")).containsExactly("flip");
        assertPoints(answer.points("flip"), b -> 0.75 * (1 - b) * (1 - b), LOCATED);
        assertThat(Answer.keyAt(answer.result().figure(), 0.3, 0.2)).isEqualTo("fixed point");
        assertThat(Answer.keyAt(answer.result().figure(), 0.3, 0.6)).isEqualTo("period 2");
    }
}
