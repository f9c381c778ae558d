package dev.vole.services.option;

import dev.vole.model.InvalidInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The options given to a command. They are kept as they were typed, so that a study is saved as it was written, and are
 * read by their {@link Option}, which checks them. Immutable.
 *
 * @param values for each name without its dashes, the text of each use; a flag has none
 */
public record Options(Map<String, List<String>> values) {
    /** No option. */
    public static final Options NONE = new Options(Map.of());

    /** Copies the options, in their order. */
    public Options {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** {@return the options in words such as {@code --dt 0.1 --hysteresis}} */
    public static Options parse(List<String> words) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        String name = "";
        for (String word : words) {
            if (word.startsWith("--") && word.contains("=")) {
                int equals = word.indexOf('=');
                values.merge(word.substring(2, equals), List.of(word.substring(equals + 1)), Options::joined);
                name = "";
            } else if (word.startsWith("--")) {
                name = word.substring(2);
                values.putIfAbsent(name, List.of());
            } else if (name.isEmpty()) {
                throw new InvalidInputException("'" + word + "' follows no option; an option begins with --");
            } else {
                values.merge(name, List.of(word), Options::joined);
                name = "";
            }
        }
        return new Options(values);
    }

    /** {@return the words that {@link #parse} reads} */
    public List<String> words() {
        return values.entrySet().stream()
                .flatMap(option -> option.getValue().isEmpty()
                        ? Stream.of("--" + option.getKey())
                        : option.getValue().stream().flatMap(value -> use(option.getKey(), value)))
                .toList();
    }

    /** A value that looks like an option is joined to its own. */
    private static Stream<String> use(String name, String value) {
        return value.startsWith("--") ? Stream.of("--" + name + "=" + value) : Stream.of("--" + name, value);
    }

    /** {@return a line of a study file: some words, and then these} */
    public String line(String start) {
        return (start + " " + ShellWords.join(words())).strip();
    }

    /** {@return whether an option is given} */
    public boolean has(Option<?> option) {
        return values.containsKey(option.name());
    }

    /**
     * {@return an option's value, if it is given}
     *
     * @throws InvalidInputException if its text is no such value, or is beyond its limits
     */
    public <T> Optional<T> find(Option<T> option) {
        return has(option) ? Optional.of(read(option)) : Optional.empty();
    }

    /**
     * {@return an option's value, or else its default; that of one that may be repeated is empty}
     *
     * @throws InvalidInputException if its text is no such value or is beyond its limits, or it has no value at all
     */
    public <T> T get(Option<T> option) {
        return find(option).or(option::defaultValue).orElseGet(() -> {
            if (option.type().arity() != ValueType.Arity.MANY) {
                throw new InvalidInputException("this needs the option " + option.flag());
            }
            return read(option);
        });
    }

    private <T> T read(Option<T> option) {
        return option.type().reader().apply(option.flag(), texts(option));
    }

    /** {@return an option's number, if it is given} */
    public OptionalDouble number(Option<Double> option) {
        return find(option).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** {@return an option's whole number, if it is given} */
    public OptionalInt count(Option<Integer> option) {
        return find(option).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    /** {@return the text of each use of an option, unchecked} */
    public List<String> texts(Option<?> option) {
        return values.getOrDefault(option.name(), List.of());
    }

    /** {@return these with a value for an option; an empty list or map, or a flag that is off, removes it} */
    public <T> Options with(Option<T> option, T value) {
        return option.type().arity() == ValueType.Arity.FLAG && value.equals(true)
                ? put(option, List.of())
                : withTexts(option, option.type().writer().apply(value));
    }

    /** {@return these with one more use of an option} */
    public <T> Options plus(Option<List<T>> option, T item) {
        return withTexts(option, joined(texts(option), option.type().writer().apply(List.of(item))));
    }

    /** {@return these with what was typed into a field, unchecked and without its spaces; nothing removes the option} */
    public Options withText(Option<?> option, String typed) {
        String text = typed.replaceAll("\\s", "");
        return withTexts(option, text.isEmpty() ? List.of() : List.of(text));
    }

    /** {@return these with a text for each use of an option, unchecked; none removes it} */
    public Options withTexts(Option<?> option, List<String> uses) {
        return uses.isEmpty() ? without(option) : put(option, uses);
    }

    /** {@return these with others added, or put in their place} */
    public Options and(Options others) {
        Map<String, List<String>> both = new LinkedHashMap<>(values);
        both.putAll(others.values);
        return new Options(both);
    }

    /** {@return these without some options} */
    public Options without(Option<?>... options) {
        return filter(among(List.of(options)).negate());
    }

    /** {@return only some of these} */
    public Options only(Option<?>... options) {
        return only(List.of(options));
    }

    /** {@return only those in a list} */
    public Options only(List<Option<?>> options) {
        return filter(among(options));
    }

    /** {@return those whose names pass a test} */
    public Options filter(Predicate<String> keep) {
        Map<String, List<String>> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(keep.negate());
        return new Options(kept);
    }

    private static Predicate<String> among(List<Option<?>> options) {
        return options.stream().map(Option::name).toList()::contains;
    }

    private Options put(Option<?> option, List<String> uses) {
        return and(new Options(Map.of(option.name(), List.copyOf(uses))));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
