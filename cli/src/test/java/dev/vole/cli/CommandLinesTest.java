package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.command.Command;
import dev.vole.services.command.Commands;
import dev.vole.services.option.Option;
import dev.vole.services.option.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Picocli's model of the commands holds all that is declared. */
class CommandLinesTest {
    @TempDir
    Path folder;

    static Stream<String> names() {
        return Commands.ALL.stream().map(command -> command.usage().name());
    }

    private static Usage usage(String name) {
        return Commands.ALL.stream()
                .map(Command::usage)
                .filter(usage -> usage.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theHelpTellsAllThatIsDeclared(String name) {
        Usage usage = usage(name);
        Run run = Run.of(name + " --help");
        // Lines may be broken after any punctuation.
        String help = run.out().replaceAll("\\s", "");

        assertThat(run.status()).isZero();
        assertThat(Stream.of(
                                Stream.of("Usage: vole " + name, usage.description()),
                                usage.examples().stream(),
                                usage.notes().stream(),
                                usage.arguments().stream().map(Option::help),
                                usage.options().stream()
                                        .map(option -> option.flag()
                                                + (option.placeholder().isEmpty() ? "" : "=" + option.placeholder())
                                                + option.help()))
                        .flatMap(texts -> texts))
                .allSatisfy(text -> assertThat(help).contains(text.replaceAll("\\s", "")));
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachExampleIsACallOfItsCommand(String name) {
        assertThat(usage(name).examples()).isNotEmpty().allSatisfy(example -> {
            String[] words = Pattern.compile("'([^']*)'|\\S+")
                    .matcher(example.replaceFirst("^vole ", "").replaceFirst(" > .*", ""))
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toArray(String[]::new);
            List<CommandLine> parsed =
                    CommandLines.startingWith(words[0]).parseArgs(words).asCommandLineList();

            assertThat(parsed.get(parsed.size() - 1).getCommandSpec().qualifiedName())
                    .isEqualTo("vole " + name);
        });
    }

    @Test
    void onlyTheNamedCommandIsBuilt() {
        assertThat(CommandLines.startingWith("chart").getSubcommands()).containsOnlyKeys("chart");
        assertThat(CommandLines.startingWith("--help").getSubcommands()).containsKeys("chart", "control", "workbench");
    }

    @Test
    void completionKnowsCommandsFlagsFilesAndChoices() {
        assertThat(Run.of("completion").out())
                .contains("_picocli_vole_control_ogy", "'--hysteresis'", "\"png\" \"svg\" \"pdf\"")
                .containsPattern("'--plot'\\)[^;]*compgen -f")
                .containsPattern("'--csv'\\)[^;]*compgen -f")
                .doesNotContainPattern("'--keep'\\)[^;]*compgen -f");
    }

    @Test
    void aLimitHasOneMessageInACommandAndInAStudy() throws IOException {
        Path study = Files.writeString(
                folder.resolve("a.study"), "vole study 1\nresult a: attractors --grid 1\nmodel\nx' = -x\nend of study");
        String message = "--grid must be at least 2 and at most 2000, not 1";

        assertThat(Run.of("attractors henon --grid 1").err()).isEqualToIgnoringNewLines("vole: " + message);
        assertThat(Run.of("run --json --out", folder, study)
                        .json()
                        .at("/results/a/failure")
                        .asText())
                .isEqualTo(message);
    }

    @Test
    void aFlagMayBeSwitchedOff() {
        assertThat(Run.of("schemes --json=false").out())
                .isEqualTo(Run.of("schemes").out())
                .doesNotStartWith("{");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            control                         | Missing required subcommand   | vole control --help
            control ogi henon               | did you mean 'ogy'            | vole control --help
            control ogy henon               | --param                       | vole control ogy --help
            simulate                        | MODEL                         | vole simulate --help
            simulate henon henon            | Unmatched argument            | vole simulate --help
            simulate henon --time 1 --time 2 | only once                    | vole simulate --help
            merge                           | SHARD                         | vole merge --help
            """)
    void aMisuseNamesItsCauseAndTheHelp(String command, String cause, String help) {
        Run run = Run.of(command);

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(cause, help);
    }
}
