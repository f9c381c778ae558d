package dev.vole.services.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.InvalidInputException;
import dev.vole.services.task.OrbitAnalyses;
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
        assertThat(StudyFile.write(study)).isEqualTo(FORMAT_1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "study 1|study 2|newer version",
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
}
