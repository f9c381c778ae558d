package dev.vole.services.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.analysis.Execution;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import dev.vole.services.document.Part;
import dev.vole.services.input.CommandText;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.option.Options;
import dev.vole.services.study.Conversion;
import dev.vole.services.study.Studies;
import dev.vole.services.study.StudyFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomainOptionTest {
    private static final String MODEL = "param K = 4\nx' = x*(1 - x/K)\nθ' = -x*θ\ninit x = 3\ndomain x in [0, K]\n";
    private static final Origin ORIGIN = new Origin("m.vole", ModelReader.parse(MODEL));

    private static Options options(String line) {
        return Options.parse(List.of(line.split(" ")));
    }

    private static Subject subject(String line) {
        return ModelOptions.subject(options(line), ORIGIN);
    }

    @Test
    void bothEdgesAreReplacedAndAnUndeclaredStartFollows() {
        Subject subject = subject("--domain x=-inf:8/2,theta=10:20 --set K=9");
        assertThat(subject.system().domain())
                .containsExactly(new Interval(Double.NEGATIVE_INFINITY, 4), new Interval(10, 20));
        assertThat(subject.system().start().toArray()).containsExactly(3, 11);
    }

    @Test
    void aSchemeIsDerivedAsIfTheFileHadTheDomain() {
        Subject given = subject("--scheme nsfd --dt 0.5 --domain θ=0:∞");
        Subject written = ModelOptions.subject(
                options("--scheme nsfd --dt 0.5"), new Origin("m", ModelReader.parse(MODEL + "domain θ >= 0")));
        assertThat(given.map().next()).isEqualTo(written.map().next());
        assertThat(given.map().variables()).isEqualTo(written.map().variables());
        assertThat(given.asWritten().system().domain().get(1)).isEqualTo(Interval.NON_NEGATIVE);
    }

    @Test
    void aPrintedCommandRepeatsTheDomainAndNoStartThatWasNotGiven() {
        assertThat(CommandText.of("equilibria", subject("--domain θ=-inf:1,x=0:inf")))
                .isEqualTo("vole equilibria m.vole --domain x=0:inf,θ=-inf:1");
        assertThat(CommandText.of("equilibria", subject("--init x=1,θ=2")))
                .isEqualTo("vole equilibria m.vole --init x=1,θ=2");
    }

    @Test
    void aConversionWritesIt() {
        String text = Conversion.of(ORIGIN, options("--domain x=1:inf"), Optional.of(Path.of("out.vole")))
                .text();
        assertThat(ModelReader.parse(text).system().domain())
                .containsExactly(new Interval(1, Double.POSITIVE_INFINITY), Interval.ALL);
    }

    @Test
    void aStartOutsideItIsTold() {
        assertThat(ModelOptions.warnings(options("--domain x=0:1,θ=5:6 --scheme euler --dt 0.1,0.2"), ORIGIN))
                .singleElement()
                .asString()
                .contains("x = 3", "[0, 1]", "--init");
        assertThat(ModelOptions.warnings(options("--domain x=0:1 --init x=1"), ORIGIN))
                .isEmpty();
    }

    @Test
    void aResultOfAStudyTellsItToo() {
        String study =
                "vole study 1\nresult a: equilibria --domain x=0:1\nmodel\nx' = x*(2 - x)\ninit x = 3\nend of study";
        assertThat(Studies.replay(StudyFile.parse(study, "s"), "s", Execution.serial())
                        .parts())
                .anyMatch(part -> part instanceof Part.Text text && text.text().contains("x = 3 is outside"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            z=0:1       | no variable 'z'
            x=1:0       | lower end first
            x=1:1       | lower end first
            x=inf:inf   | lower end first
            x=:1        | a number, inf or -inf at each end
            x=0:K       | a number, inf or -inf at each end
            x=0         | FROM:TO
            x           | x=0:1,y=0:inf
            x=0:1,x=0:2 | gives x twice
            """)
    void badInputIsRefused(String domain, String cause) {
        assertThatThrownBy(() -> subject("--domain " + domain))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
