package dev.vole.services.task;

import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Table;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Setup;
import java.util.Arrays;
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
 * The options of a command, as text. Immutable.
 *
 * @param values for each name without its dashes, the value of each use; a flag has none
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
        Options options = NONE;
        String name = "";
        for (String word : words) {
            if (word.startsWith("--")) {
                name = word.substring(2);
                options = options.flag(name, true);
            } else if (name.isEmpty()) {
                throw new InvalidInputException("'" + word + "' follows no option; an option begins with --");
            } else {
                options = options.plus(name, word);
                name = "";
            }
        }
        return options;
    }

    /** {@return the words that {@link #parse} reads} */
    public List<String> words() {
        return values.entrySet().stream()
                .flatMap(option -> option.getValue().isEmpty()
                        ? Stream.of("--" + option.getKey())
                        : option.getValue().stream().flatMap(value -> Stream.of("--" + option.getKey(), value)))
                .toList();
    }

    /** {@return these with one value for an option, without its spaces; an empty one removes the option} */
    public Options with(String name, Object value) {
        String text = Table.text(value, Numbers::exact).replaceAll("\\s", "");
        return text.isEmpty() ? without(name) : put(name, List.of(text));
    }

    /** {@return these with one more use of an option} */
    public Options plus(String name, Object value) {
        return put(
                name,
                Stream.concat(all(name).stream(), Stream.of(value.toString())).toList());
    }

    /** {@return these with a flag on or off} */
    public Options flag(String name, boolean on) {
        return on ? put(name, all(name)) : without(name);
    }

    /** {@return these with others added, or put in their place} */
    public Options and(Options others) {
        Map<String, List<String>> both = new LinkedHashMap<>(values);
        both.putAll(others.values);
        return new Options(both);
    }

    /** {@return these without some options} */
    public Options without(String... names) {
        return filter(name -> !List.of(names).contains(name));
    }

    /** {@return only some of these} */
    public Options only(String... names) {
        return filter(List.of(names)::contains);
    }

    /** {@return those whose names pass a test} */
    public Options filter(Predicate<String> keep) {
        Map<String, List<String>> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(keep.negate());
        return new Options(kept);
    }

    /** {@return these with each parameter and variable spelt as a model has it} A name that it lacks stays as it is. */
    public Options withNamesOf(Origin origin) {
        return OptionNames.respelt(this, origin);
    }

    private Options put(String name, List<String> uses) {
        return and(new Options(Map.of(name, uses)));
    }

    /** {@return whether an option is given} */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** {@return the value of each use of an option} */
    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** {@return the one value of an option, if it is given} */
    public Optional<String> text(String name) {
        if (has(name) && all(name).size() != 1) {
            throw new InvalidInputException(
                    "--" + name + " needs one value, not " + all(name).size());
        }
        return all(name).stream().findFirst();
    }

    /** {@return the value of an option that must be given} */
    public String required(String name) {
        return text(name).orElseThrow(() -> new InvalidInputException("this needs the option --" + name));
    }

    /** {@return the items between the commas of each use} */
    public List<String> items(String name) {
        return all(name).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .toList();
    }

    /** {@return an option's number, if it is given} */
    public OptionalDouble number(String name) {
        return text(name).stream()
                .mapToDouble(text -> Values.number("--" + name, text))
                .findFirst();
    }

    /** {@return an option's whole number, if it is given} */
    public OptionalInt count(String name) {
        return text(name).stream()
                .mapToInt(text -> Values.count("--" + name, text))
                .findFirst();
    }

    /** {@return the numbers by name, from all uses of an option such as {@code --set a=1,b=8/3}} */
    public Map<String, Double> assignments(String name) {
        return Values.assignments("--" + name, all(name), "a=1,b=2.5", Values::number);
    }

    /** {@return the numbers by name in each use of an option} */
    public List<Map<String, Double>> eachAssignment(String name) {
        return all(name).stream()
                .map(text -> NONE.plus(name, text).assignments(name))
                .toList();
    }

    /** {@return the sides given by {@code --window x=0:1,y=0:2}} */
    public Map<String, Interval> window() {
        return Values.assignments("--window", all("window"), "x=0:1,y=0:2", Values::interval);
    }

    /**
     * {@return the intervals given by {@code --domain x=0:1,y=0:inf}}
     *
     * @throws InvalidInputException if an end is missing or no number, or the lower end is not below the upper
     */
    public Map<String, Interval> domain() {
        return Values.assignments("--domain", all("domain"), "x=0:1,y=0:inf", Values::domain);
    }

    /** What these options change about a model. */
    Setup setup() {
        Map<String, Double> parameters = assignments("set");
        number("dt").ifPresent(step -> {
            if (parameters.put(DiscreteMap.STEP.name(), step) != null) {
                throw new InvalidInputException("--dt and --set both give dt");
            }
        });
        return new Setup(text("scheme"), parameters, assignments("init"), domain());
    }

    /** {@return each use of {@code --vary}} */
    public List<Values.Sweep> sweeps() {
        return all("vary").stream().map(Values::sweep).toList();
    }
}
