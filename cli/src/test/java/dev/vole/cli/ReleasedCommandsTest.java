package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** A script written against a released command line still runs, and finds the fields that it reads. */
class ReleasedCommandsTest {
    private static final String FIELD = "  ";
    private static final String REQUIRES = " requires ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.vole.cli.Release#all")
    void noCommandOrFlagIsLostOrNewlyRequired(Release release) throws IOException {
        SortedSet<String> flags = new TreeSet<>();
        listFlags(CommandLines.all(), flags);
        Release.draft("flags.txt", flags);
        List<String> released = release.lines("flags.txt");

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(flag -> !flag.contains(REQUIRES) && !flags.contains(flag)))
                .as("lost since %s", release)
                .isEmpty();
        assertThat(flags.stream()
                        .filter(flag -> flag.contains(REQUIRES) && released.contains(flag.split(REQUIRES, -1)[0]))
                        .filter(flag -> !released.contains(flag)))
                .as("required since %s", release)
                .isEmpty();
    }

    /** In the record each command is followed by its fields, indented. */
    @ParameterizedTest
    @MethodSource("dev.vole.cli.Release#all")
    void noJsonFieldIsLostOrChangesItsType(Release release) throws IOException {
        SoftAssertions softly = new SoftAssertions();
        List<String> draft = new ArrayList<>();
        SortedSet<String> fields = new TreeSet<>();
        String command = "";
        for (String line : release.lines("json.txt")) {
            if (line.startsWith(FIELD)) {
                softly.assertThat(fields.contains(line))
                        .as("vole %s has%s", command, line)
                        .isTrue();
            } else {
                command = line;
                fields.clear();
                listFields(FIELD, run(command, release), fields);
                draft.add(command);
                draft.addAll(fields);
            }
        }
        Release.draft("json.txt", draft);

        assertThat(draft).isNotEmpty();
        softly.assertAll();
    }

    private JsonNode run(String command, Release release) throws IOException {
        List<String> words = List.of((command + " --json").split(" ", -1));
        return Run.of(
                        words.get(0),
                        words.stream()
                                .skip(1)
                                .map(word -> word.startsWith("SAVED/")
                                        ? release.saved(word.substring("SAVED/".length()))
                                        : word.equals("OUT") ? folder.resolve("" + command.hashCode()) : word)
                                .toArray())
                .json();
    }

    private static void listFlags(CommandLine command, SortedSet<String> flags) {
        String name = command.getCommandSpec().qualifiedName();
        flags.add(name);
        command.getCommandSpec().options().forEach(option -> {
            for (String flag : option.names()) {
                listArgument(name, flag, option, flags);
            }
        });
        command.getCommandSpec()
                .positionalParameters()
                .forEach(argument ->
                        listArgument(name, "argument-" + argument.index().min(), argument, flags));
        command.getSubcommands().values().forEach(child -> listFlags(child, flags));
    }

    private static void listArgument(String command, String name, ArgSpec argument, SortedSet<String> flags) {
        flags.add(command + " " + name + (argument.arity().max() == 0 ? "" : " VALUE"));
        if (argument.isMultiValue()) {
            flags.add(command + " " + name + " repeats");
        }
        if (argument.required()) {
            flags.add(command + REQUIRES + name);
        }
    }

    /** A field that is null, or an empty list, may hold anything, so only its name is listed. */
    private static void listFields(String path, JsonNode value, SortedSet<String> fields) {
        if (value.isValueNode() && !value.isNull()) {
            fields.add(path + ": " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        if (value.isArray()) {
            value.forEach(item -> listFields(path + "[]", item, fields));
        }
        value.properties().forEach(field -> {
            fields.add(path + "." + field.getKey());
            listFields(path + "." + field.getKey(), field.getValue(), fields);
        });
    }
}
