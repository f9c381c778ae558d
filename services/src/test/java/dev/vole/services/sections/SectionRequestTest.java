package dev.vole.services.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.sections.Section;
import dev.vole.control.Target;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.services.Answer;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Examples;
import dev.vole.services.input.SectionText;
import dev.vole.services.input.Subject;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionRequestTest {
    private static final Subject LORENZ = Subject.of(Answer.origin(Examples.text("lorenz")));

    private static SectionResult section(String text) {
        Section section = SectionText.parse(text, LORENZ.skeleton());
        return new SectionRequest(LORENZ, section, OptionalDouble.of(10), 100, List.of()).run(Execution.serial());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z = rho - 1  | z = rho - 1, rising | x y
            z<27         | z = 27, falling     | x y
            x < 0        | x = 0, falling      | y z
            x*y >= 20    | x*y = 20, rising    | x z
            Peaks of z   | the peaks of z      | z
            min:x        | the troughs of x    | x
            """)
    void aSectionIsReadAndDrawnInTheVariablesThatItLeavesFree(String typed, String words, String axes) {
        SectionResult result = section(typed);

        assertThat(SectionText.describe(result.request().section())).isEqualTo(words);
        assertThat(result.plotted()).map(LORENZ.skeleton().variableNames()::get).containsExactly(axes.split(" ", -1));
        assertThat(result.crossings().states()).hasSize(100);
    }

    /** At a peak of z its rate xy - 8z/3 is 0. */
    @Test
    void theReturnMapPairsEachPeakWithTheNext() {
        SectionResult result = section("peaks z");
        List<State> peaks = result.crossings().states();
        Points drawn = ((Layer.Marks) result.figure().panels().get(0).layers().get(1)).points();

        assertThat(peaks)
                .allSatisfy(peak ->
                        assertThat(peak.get("x") * peak.get("y")).isCloseTo(8 * peak.get("z") / 3, within(1e-5)));
        assertThat(List.of(drawn.x(7), drawn.y(7)))
                .containsExactly(peaks.get(7).get("z"), peaks.get(8).get("z"));
        assertThat(result.crossings().period()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"z, is no section", "peaks w, w", "1 < z < 2, is no section", "rho = 3, holds no variable"})
    void whatIsNoSectionIsRefused(String typed, String cause) {
        assertThatThrownBy(() -> section(typed))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    /** Lorenz's shortest cycle goes once round each wing, and has the multiplier 4.7129 (Viswanath 2003). */
    @Test
    void theMapOfASectionIsASubjectLikeAnyMap() {
        Subject map = LORENZ.atSection("z < rho - 1");

        Target target = Target.nearest(map.map(), Map.of(), 2);

        assertThat(map.skeleton().variableNames()).containsExactly("x", "y");
        assertThat(map.caption()).contains("map at");
        assertThat(target.multipliers().get(0).re()).isCloseTo(4.7129, within(1e-4));
    }
}
