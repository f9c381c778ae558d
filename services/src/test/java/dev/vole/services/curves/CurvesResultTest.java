package dev.vole.services.curves;

import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.LayerNames;
import dev.vole.services.figure.Rendering;
import dev.vole.services.figure.Theme;
import java.util.List;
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

    @Test
    void withCyclesTheRegionsAreNumberedAndEachHasAPortrait() {
        Answer answer = Answer.of(
                "param a = 0, b = 0\nlet s = x^2 + y^2\nx' = x*(a + b*s - s^2) - y\ny' = y*(a + b*s - s^2) + x\ninit x = 0.5, y = 0\ndomain x in [-2, 2], y in [-2, 2]",
                "curves --vary a=-0.3:0.2 --vary b=-0.4:0.9 --cycles");

        assertThat(answer.texts("/curves", "/cycle")).containsExactly("false", "true");
        assertThat(answer.texts("/curves/1/ends", "/reason")).containsExactlyInAnyOrder("point", "range");
        assertThat(answer.texts("/regions", "/number")).containsExactly("1", "2", "3");
        assertThat(answer.texts("/regions/1/attractors", "/type")).containsExactlyInAnyOrder("equilibrium", "cycle");
        assertThat(answer.text().replaceAll("\\s+", " "))
                .contains(
                        "Generalised Hopf at (0, 0).",
                        "two limit cycles, of which the outer one is stable",
                        "cycle of period 6.283");
        assertThat(answer.points("fold of cycles"))
                .hasSizeGreaterThan(20)
                .allSatisfy(
                        point -> assertThat(point.getX()).isCloseTo(-point.getY() * point.getY() / 4, within(1e-6)));

        Figure figure = answer.result().figure();
        List<Layer> layers = figure.panels().get(0).drawn();
        assertThat(layers).filteredOn(Layer.Tag.class::isInstance).hasSize(3);
        assertThat(layers)
                .filteredOn(Layer.Inset.class::isInstance)
                .map(layer -> LayerNames.of(((Layer.Inset) layer).figure()).contains("stable-cycle"))
                .containsExactly(false, true, true);
        assertThat(layers)
                .filteredOn(Layer.Inset.class::isInstance)
                .map(layer -> LayerNames.of(((Layer.Inset) layer).figure()).contains("unstable-cycle"))
                .containsExactly(false, true, false);
        assertThat(Rendering.of(figure, 600, 600, 1, Theme.LIGHT)
                        .frames()
                        .get(0)
                        .rows()
                        .width())
                .isLessThan(Rendering.of(LayerNames.without(figure, "portraits"), 600, 600, 1, Theme.LIGHT)
                                .frames()
                                .get(0)
                                .rows()
                                .width()
                        - 100);
    }
}
