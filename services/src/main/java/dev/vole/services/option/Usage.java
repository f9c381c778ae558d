package dev.vole.services.option;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a command is called: all that its help tells, and all that may be typed after it.
 *
 * @param name its name, such as {@code portrait}, or {@code control ogy} for one of a group
 * @param description what it does, in a sentence
 * @param examples whole command lines
 * @param notes paragraphs to follow the examples
 * @param arguments what it takes by position, in order
 * @param options what it takes by name
 */
public record Usage(
        String name,
        String description,
        List<String> examples,
        List<String> notes,
        List<Option<?>> arguments,
        List<Option<?>> options) {
    /** {@return the usage of a command that takes nothing} */
    public static Usage of(String name, String description, String... examples) {
        return new Usage(name, description, List.of(examples), List.of(), List.of(), List.of());
    }

    /** {@return the same with a paragraph after the examples} */
    public Usage withNote(String note) {
        return new Usage(
                name,
                description,
                examples,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                arguments,
                options);
    }

    /** {@return the same with these arguments} */
    public Usage withArguments(Option<?>... byPosition) {
        return new Usage(name, description, examples, notes, List.of(byPosition), options);
    }

    /** {@return the same with further options, each of which takes the place of any of its name} */
    public Usage with(Option<?>... more) {
        return with(List.of(more));
    }

    /** {@return the same with a list of further options, each of which takes the place of any of its name} */
    public Usage with(List<Option<?>> more) {
        Map<String, Option<?>> byName = new LinkedHashMap<>();
        Stream.concat(options.stream(), more.stream()).forEach(option -> byName.put(option.name(), option));
        return new Usage(name, description, examples, notes, arguments, List.copyOf(byName.values()));
    }

    /**
     * Checks that each option given is one of these.
     *
     * @throws InvalidInputException if one is not
     */
    public void checkNames(Options given) {
        List<String> known = options.stream().map(Option::name).toList();
        for (String typed : given.values().keySet()) {
            if (!known.contains(typed)) {
                throw new InvalidInputException(
                        name + " has no option --" + typed + "; " + Spelling.hint(typed, known));
            }
        }
    }

    /**
     * Reads each of these options that is given, so that a bad value is refused before any work starts.
     *
     * @throws InvalidInputException if one is no value of its type, or is beyond its limits
     */
    public void checkValues(Options given) {
        options.forEach(given::find);
    }
}
