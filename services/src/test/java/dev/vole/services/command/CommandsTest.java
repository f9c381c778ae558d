package dev.vole.services.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.InvalidInputException;
import dev.vole.services.Answer;
import dev.vole.services.input.Examples;
import dev.vole.services.option.Options;
import dev.vole.services.report.Report;
import dev.vole.services.study.Study;
import dev.vole.services.study.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of command prints and saves. */
class CommandsTest {
    @TempDir
    Path folder;

    private RecordingTerminal terminal = new RecordingTerminal();

    /** Arguments are given by name, as in {@code --MODEL henon}, and {@code @} begins a file in the folder. */
    private String run(String name, String options) throws IOException, InterruptedException {
        terminal = new RecordingTerminal();
        Commands.ALL.stream()
                .filter(command -> command.usage().name().equals(name))
                .findFirst()
                .orElseThrow()
                .run(
                        Options.parse(Stream.of(options.split(" "))
                                .map(word -> word.startsWith("@")
                                        ? folder.resolve(word.substring(1)).toString()
                                        : word)
                                .toList()),
                        terminal);
        return terminal.printed.toString();
    }

    @ParameterizedTest
    @CsvSource({"analyze, MODEL, m.vole, --set r=3.2 --init x=0.4 --budget 0.01", "run, STUDY, m.study, --format svg"})
    void theCommandAtTheEndOfAReportMakesItAgain(String name, String argument, String file, String options)
            throws Exception {
        Files.writeString(folder.resolve("m.vole"), Answer.LOGISTIC_MAP);
        Study bare = Study.of(Answer.LOGISTIC_MAP);
        Files.writeString(
                folder.resolve("m.study"),
                StudyFile.write(bare).replaceFirst("\n", "\nresult orbit: simulate --steps 3\n"));
        run(name, "--" + argument + " @" + file + " " + options + " --threads 2 --out @first");
        String page = Files.readString(folder.resolve("first").resolve(Report.PAGE));
        String[] words = page.substring(page.lastIndexOf("<pre>") + "<pre>".length(), page.lastIndexOf("</pre>"))
                .split(" ", 3);

        run(words[1], "--" + argument + " " + words[2] + " --out @second");
        assertThat(words[2]).endsWith(options);
        assertThat(folder.resolve("second").resolve(Report.PAGE)).content().isEqualTo(page);
    }

    @Test
    void aDivergingOrbitIsSavedAndPrintedBeforeItFails() throws IOException {
        assertThatThrownBy(() -> run("simulate", "--MODEL logistic-map --set r=5 --init x=0.5 --steps 99 --csv @x.csv"))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("diverged");
        assertThat(Files.readAllLines(folder.resolve("x.csv"))).startsWith("t,x", "0.0,0.5", "1.0,1.25", "2.0,-1.5625");
        assertThat(terminal.printed.toString()).isNotEmpty();
    }

    /** Pulses of 1 every 2 into y' = -y/2 leave 1 + 1/e + 1/e^2 + ..., and shrink a gap by 1/e in each period. */
    @Test
    void aStroboscopicMapKeepsTheModelsTimeAndMeasuresPerPeriod() throws Exception {
        Files.writeString(folder.resolve("m.vole"), "y' = -y/2\nevery 2: y = y + 1\ninit y = 1");

        assertThat(run("simulate", "--MODEL @m.vole --stroboscopic --time 4")).containsPattern("4 +1.50321");
        assertThat(run("equilibria", "--MODEL @m.vole")).contains("1 periodic solution", "1.58198", "0.367879");
        assertThat(run("lyapunov", "--MODEL @m.vole --stroboscopic"))
                .contains("per period")
                .containsPattern("λ1 +-1 ");
    }

    @Test
    void aParameterThatWouldBreakThePeriodCannotVary() throws IOException {
        Files.writeString(folder.resolve("m.vole"), "param T = 2\ny' = sin(2*pi*t) - y\nevery T: y = y + 1");

        assertThatThrownBy(() -> run("bifurcations", "--MODEL @m.vole --vary T=1:3"))
                .hasMessageContaining("no one period while T varies");
        assertThatThrownBy(() -> run("control ogy", "--MODEL @m.vole --param T"))
                .hasMessageContaining("no period");
    }

    @Test
    void warningsStayOutOfTheJson() throws Exception {
        assertThat(run("simulate", "--MODEL logistic-map --init x=0 --domain x=0.5:1 --steps 2 --json"))
                .startsWith("{");
        assertThat(terminal.warned.toString().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("vole: warning: the start"));
    }

    @Test
    void mergedShardsAreTheWholeChart() throws Exception {
        String chart = "--MODEL henon --vary a=0.1:1:6 --vary b=0:0.3:5 --steps 500 ";
        run("chart", chart + "--csv @whole.csv");
        run("chart", chart + "--shard 1/2 --out @1.shard");
        run("chart", chart + "--shard 2/2 --out @2.shard");
        run("merge", "--SHARD @2.shard --SHARD @1.shard --csv @merged.csv --plot-exponent @e.svg");

        assertThat(folder.resolve("merged.csv")).hasSameTextualContentAs(folder.resolve("whole.csv"));
        assertThat(folder.resolve("e.svg")).content().contains("<svg");
    }

    /** Euler's step of x' = -x from 1 is 1 - dt. */
    @Test
    void aSavedMapKeepsItsStepThroughAConversion() throws Exception {
        Files.writeString(folder.resolve("m.vole"), "x' = -x\ninit x = 1");
        run("discretize", "--MODEL @m.vole --scheme euler --dt 0.25 --out @map.vole");

        assertThat(run("convert", "--MODEL @map.vole --FILE @map.ode")).isEmpty();
        assertThat(run("convert", "--MODEL @map.vole")).isEqualTo(Files.readString(folder.resolve("map.ode")));
        run("simulate", "--MODEL @map.ode --steps 1 --csv @x.csv");
        assertThat(folder.resolve("x.csv")).content().contains(",0.75");
    }

    @Test
    void examplesAreListedOrPrinted() throws Exception {
        assertThat(run("examples", "--json")).contains(Examples.names());
        assertThat(run("examples", "--NAME henon")).isEqualTo(Examples.text("henon"));
    }

    @Test
    void aReportHasEachFormatThatIsAskedFor() throws Exception {
        Files.writeString(
                folder.resolve("a.study"), "vole study 1\nresult a: equilibria\nmodel\nx' = -x\nend of study");

        assertThat(run("run", "--STUDY @a.study --out @report --format SVG --latex"))
                .contains("report.html");
        assertThat(List.of("report.html", "report.tex", "a.png", "a.svg", "a.pdf"))
                .allSatisfy(name ->
                        assertThat(folder.resolve("report").resolve(name)).isNotEmptyFile());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            chart          | --vary a=0:1 --vary b=0:1 --shard 1/2 --plot @a.png | a shard has no picture
            control hybrid | --vary a=1:1.4                  | --vary and --plot-diagram go together
            control hybrid | --plot-diagram @a.png           | --vary and --plot-diagram go together
            convert        | --FILE @a.ode --out @b.ode      | name the file to write once
            analyze        | --format jpg                    | --format has no choice 'jpg'
            analyze        | --vary a=0:1 --vary b=0:1 --vary a=1:2 | --vary twice
            analyze        | --vary c=0:1                    | no parameter 'c'
            simulate       | --plot @a.jpg                   | .png, .svg or .pdf
            """)
    void optionsThatDoNotFitAreRefusedBeforeAnyWork(String name, String options, String cause) {
        assertThatThrownBy(() -> run(name, "--MODEL henon " + options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
