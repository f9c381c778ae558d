package dev.vole.services.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.Answer;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.LayerNames;
import dev.vole.services.figure.Page;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.option.ShellWords;
import dev.vole.services.typeset.Markup;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureOptionsTest {
    private static final Origin ORIGIN = Answer.origin(Answer.ROSENZWEIG);
    private static final Figure SERIES =
            Answer.of(Answer.ROSENZWEIG, "simulate --time 5").result().figure();
    private static final Figure PORTRAIT =
            Answer.of(Answer.ROSENZWEIG, "portrait --time 5").result().figure();

    private static Options options(String line) {
        return FigureOptions.checked(Options.parse(ShellWords.split(line)), ORIGIN);
    }

    private static Figure shaped(Figure figure, String line) {
        return FigureOptions.apply(options(line), Sheet.of(figure)).figures().get(0);
    }

    @ParameterizedTest
    @CsvSource({"85x60mm, 85, 60", "3.5x2in, 88.9, 50.8", "8.5cm, 85,", "10cmx1in, 100, 25.4", "360pt, 127,"})
    void aSizeIsReadInItsUnit(String size, double width, Double height) {
        Page page =
                FigureOptions.apply(options("--size " + size), Sheet.of(SERIES)).page();

        assertThat(page.width()).isCloseTo(width, Answer.EXACT);
        assertThat(page.height().orElse(0)).isCloseTo(height == null ? 0 : height, Answer.EXACT);
    }

    @Test
    void stackedPanelsAreChosenFirstAndThenLabelledFromTheTop() {
        Figure figure = shaped(
                SERIES, "--variables y,x --ylabel 'predator $P$' --ylim 0:2,1:inf --xlabel tau --log x --title ''");

        assertThat(figure.panels()).extracting(Figure.Panel::name).containsExactly("y", "x");
        assertThat(figure.panels())
                .extracting(panel -> Markup.plain(panel.up().label()))
                .containsExactly("predator P", "x");
        assertThat(figure.panels())
                .extracting(panel -> panel.up().range().orElseThrow())
                .containsExactly(new Interval(0, 2), new Interval(1, Double.POSITIVE_INFINITY));
        assertThat(figure.across()).isEqualTo(new Axis("$τ$", Optional.of(new Interval(0, 5)), true));
        assertThat(figure.title()).isEmpty();
    }

    @Test
    void aVariableBeyondTheFirstEightCanBeChosen() {
        String web = IntStream.rangeClosed(1, 10)
                .mapToObj(k -> "x" + k + "' = -x" + k + "\n")
                .collect(Collectors.joining());
        Figure figure = Answer.of(web, "simulate --time 1").result().figure();

        assertThat(figure.shown()).hasSize(8);
        assertThat(figure.only(List.of("x10")).shown())
                .extracting(Figure.Panel::name)
                .containsExactly("x10");
    }

    @Test
    void layersAreHiddenByGroupByKindOrByTheirEntryInTheLegend() {
        assertThat(LayerNames.of(PORTRAIT))
                .contains(
                        "field",
                        "nullclines",
                        "manifolds",
                        "stable-manifold",
                        "orbit",
                        "start",
                        "equilibria",
                        "sink",
                        "saddle");
        assertThat(LayerNames.of(
                        shaped(PORTRAIT, "--hide 'field,nullclines,Stable manifold' --hide unstable-manifold,saddle")))
                .containsExactly("orbit", "start", "equilibria", "sink");
        assertThat(LayerNames.inWords(List.of(PORTRAIT), "stable-manifold")).isEqualTo("stable manifold");
        assertThat(LayerNames.inWords(List.of(PORTRAIT), "x-0")).endsWith(" = 0");
        assertThat(LayerNames.inWords(List.of(PORTRAIT), "field")).isEqualTo("field");
    }

    @Test
    void anOptionWithNothingToActOnIsToldOf() {
        assertThat(FigureOptions.warnings(options("--hide field,sink"), List.of(PORTRAIT)))
                .isEmpty();
        assertThat(FigureOptions.warnings(options("--hide source --view 10,10 --variables x"), List.of(PORTRAIT)))
                .satisfiesExactly(
                        text -> assertThat(text).contains("no layer 'source'", "nullclines"),
                        text -> assertThat(text).contains("no panel for x"),
                        text -> assertThat(text).contains("no third axis"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --size 85              | in mm, cm, in or pt
            --size 85x60m          | in mm, cm, in or pt
            --size 85x60in         | from 10 to 1500 mm, not 85in
            --dpi 5                | at least 30
            --xlim 2:1             | the lower end first
            --xlim 1:1+1e-14       | too narrow
            --ylim 0:1 --log y     | --ylim must be positive
            --view 30              | an azimuth and an elevation
            --view 30,100          | from -90 to 90
            --legend middle        | top-left
            --variables z          | z
            --xlabel $\\alfa$      | alfa
            """)
    void aBadValueIsRefusedBeforeAnyWork(String line, String cause) {
        assertThatThrownBy(() -> Task.parse("simulate " + line).request(ORIGIN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
