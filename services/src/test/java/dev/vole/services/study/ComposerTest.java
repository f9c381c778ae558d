package dev.vole.services.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.vole.analysis.Execution;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.services.Answer;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.Origin;
import dev.vole.services.typeset.Markup;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposerTest {
    private static final String RESULTS = """
            result slow: simulate --time 4
            result fast: simulate --time 2 --set r=2
            result euler: simulate --scheme euler --dt 0.5 --time 4 --set r=2
            result high: simulate --time 4 --init x=0.5 --title 'From one half'
            result line: portrait
            result branches: bifurcations --vary r=-1:1
            result again: bifurcations --vary r=0.5:2 --init x=2
            """;

    private static Sheet sheet(String figures) {
        Study study = StudyFile.parse(
                "vole study 2\n" + RESULTS + figures + "\nmodel\n" + Answer.LOGISTIC_FLOW + "end of study", "test");
        Origin origin = Answer.origin(study.model());
        return new Composer(study, origin, entry -> entry.task().request(origin).run(Execution.serial()))
                .sheet(study.figures().get(study.figures().size() - 1));
    }

    private static List<String> titles(Sheet sheet) {
        return sheet.figures().stream()
                .map(figure -> Markup.plain(figure.title()))
                .toList();
    }

    @Test
    void anOverlayHasEachSolutionUnderWhatSetsItApart() {
        Figure figure = sheet("figure f: overlay slow fast euler").figures().get(0);

        Answer.assertPoints(Answer.points(figure, 0, "flow, r = 1"), t -> 1 / (1 + 9 * Math.exp(-t)), Answer.LOCATED);
        Answer.assertPoints(
                Answer.points(figure, 0, "flow, r = 2"), t -> 1 / (1 + 9 * Math.exp(-2 * t)), Answer.LOCATED);
        Answer.assertPoints(Answer.points(figure, 0, "Euler scheme, r = 2").subList(0, 2), 0, 0.1, 0.5, 0.19);
        assertThat(figure.across().range()).contains(new Interval(0, 4));
        assertThat(Answer.layers(figure, 0, Layer.Line.class).subList(0, 2))
                .extracting(Layer.Line::ink, Layer.Line::pen)
                .containsExactly(tuple(Ink.BLUE, Layer.Pen.SOLID), tuple(Ink.RED, Layer.Pen.DASHED));
    }

    @Test
    void inAnOverlayOfBranchesDashesStillMeanUnstable() {
        Figure figure = sheet("figure f: overlay branches again --label A --label B")
                .figures()
                .get(0);

        assertThat(Answer.layers(figure, 0, Layer.Line.class).stream()
                        .map(line -> Markup.plain(line.label()) + " " + line.pen())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "A: stable BOLD", "A: unstable DASHED", "B: stable BOLD", "B: unstable DASHED");
    }

    @Test
    void panelsAreTitledByTheirLabelsOrTheirOwnTitlesOrTheirValues() {
        assertThat(titles(sheet("figure f: panels slow fast line high --label First")))
                .containsExactly("First", "r = 2", "r = 1", "From one half");
        assertThat(titles(sheet("figure f: panels slow high"))).containsExactly("from x = 0.1", "From one half");
        assertThat(titles(sheet("figure o: overlay fast euler\nfigure f: panels slow o")))
                .containsExactly("r = 1", "r = 2");
    }

    @Test
    void panelsFillAPageOrAColumnOfAJournal() {
        Sheet page = sheet("figure f: panels slow fast euler high");
        Sheet column = sheet("figure f: panels slow fast --size 85mm --ylim 0:2");

        assertThat(List.of(page.page().width(), page.columns())).isEqualTo(List.of(175.0, 2));
        assertThat(List.of(column.page().width(), column.columns())).isEqualTo(List.of(85.0, 1));
        assertThat(column.figures())
                .allMatch(figure -> figure.panels().get(0).up().range().equals(Optional.of(new Interval(0, 2))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            figure f: overlay slow branches        | x against t; x against r
            figure f: panels slow fats             | fast
            figure f: panels slow_map              | no further figure 'map'
            figure f: panels slow --label a --label b | 1 part but 2 labels
            figure f: stack slow fast              | panels, overlay
            figure f: overlay slow fast --columns 2 | no option --columns
            figure slow: panels fast               | already taken
            figure f: panels                       | from 1 to 26 parts
            """)
    void aFigureThatCannotBeMadeIsRefusedWithItsCause(String line, String cause) {
        assertThatThrownBy(() -> sheet(line))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
