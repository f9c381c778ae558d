package dev.vole.services.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.InvalidInputException;
import dev.vole.services.task.OrbitAnalyses;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
    /** As format 1 was released; every later version must read it whole. */
    private static final String FORMAT_1 = """
            vole study 1

            setup --scheme euler --dt 2.5 --set K=200
            view portrait --from x=1,y=2 --from x=3,y=4 --basins
            show portrait

            result first: control ogy --param a --limit 0.05
            caption Caught.

            model
            model
            x' = oops(
            end of study
            end of study
            """;

    @Test
    void aStudyIsReadWholeEvenWithABrokenModel() {
        Study study = StudyFile.parse(FORMAT_1.replace("\n", "\r\n"), "s");
        assertThat(study.model()).isEqualTo("model\nx' = oops(\nend of study\n");
        assertThat(study.views().get("portrait").texts(OrbitAnalyses.FROM)).containsExactly("x=1,y=2", "x=3,y=4");
        assertThat(study.entries().get(0).task().kind()).isEqualTo("control ogy");
        assertThat(StudyFile.write(study)).isEqualTo(FORMAT_1.replace("vole study 1", "vole study 2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "study 1|study 3|newer version",
                "end of study|end of|cut short",
                "--limit|--limt|s:7:1",
                "first:|../first:|only letters",
                "show|shw|not understood"
            })
    void damageIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> StudyFile.parse(FORMAT_1.replace(good, bad), "s"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void formatOneIsReadWithoutQuotesAndSavedAsFormatTwoWithNothingLost() {
        Study old = StudyFile.parse(
                "vole study 1\nview portrait --time 1' --steps \"5\nresult a: simulate --set r=(1+1)\ncaption It's 'so'\nmodel\nx' = -x\nend of study",
                "old");
        String saved = StudyFile.write(old);

        assertThat(old.views().get("portrait").values())
                .isEqualTo(Map.of("time", List.of("1'"), "steps", List.of("\"5")));
        assertThat(old.entries().get(0).caption()).isEqualTo("It's 'so'");
        assertThat(saved).startsWith("vole study 2\n");
        assertThat(StudyFile.parse(saved, "new")).isEqualTo(old);
    }

    @Test
    void figuresAndQuotedWordsAreSavedAsTheyWereRead() {
        String text = """
                vole study 2

                result a: simulate --title 'The prey'\\''s $\\alpha$'
                caption Of a result.

                figure both: panels a a --size 85mm --label ''
                caption Of a figure.

                model
                x' = -x
                end of study
                """;
        Study study = StudyFile.parse(text, "test");

        assertThat(study.entries().get(0).task().options().values())
                .containsEntry("title", List.of("The prey's $\\alpha$"));
        assertThat(study.figures().get(0).caption()).isEqualTo("Of a figure.");
        assertThat(StudyFile.write(study)).isEqualToIgnoringNewLines(text);
    }
}
