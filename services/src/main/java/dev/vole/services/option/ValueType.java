package dev.vole.services.option;

import dev.vole.analysis.attractors.Shard;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How the value of an option is read from text, and written as text.
 *
 * @param <T> the value
 * @param arity how many texts make one value
 * @param reader makes the value of the option's flag, which errors name, and the text of each use
 * @param writer gives the text of each use
 * @param limits the limits of the number in it, which the reader checks
 * @param files whether the texts name files
 * @param choices the words that it accepts, if they are few
 */
public record ValueType<T>(
        Arity arity,
        BiFunction<String, List<String>, T> reader,
        Function<T, List<String>> writer,
        Limits limits,
        boolean files,
        List<String> choices) {
    /** How many texts follow an option's name, in all its uses. */
    public enum Arity {
        /** None: it is on or off. */
        FLAG,
        /** Exactly one. */
        ONE,
        /** Any number, since it may be repeated. */
        MANY
    }

    /** A word or a name. */
    public static final ValueType<String> TEXT = single((option, text) -> text, text -> text, Limits.NONE);

    /** The name of a file or a folder. */
    public static final ValueType<Path> PATH =
            single(Values::path, Path::toString, Limits.NONE).completing(true, List.of());

    /** {@code FROM:TO}, in either order. */
    public static final ValueType<Interval> INTERVAL = single(Values::interval, Values::text, Limits.NONE);

    /** {@code FROM:TO} in that order, where {@code inf} leaves an end open. */
    public static final ValueType<Interval> RANGE = single(Values::domain, Values::text, Limits.NONE);

    /** {@code 0.5} or {@code 0.2+0.3i}. */
    public static final ValueType<Eigenvalue> COMPLEX = single(Values::complex, Values::text, Limits.NONE);

    /** {@code I/N}. */
    public static final ValueType<Shard> SHARD =
            single(Values::shard, shard -> shard.index() + "/" + shard.count(), Limits.NONE);

    /** Numbers by name, as in {@code a=1,b=8/3}. */
    public static final ValueType<Map<String, Double>> NUMBERS_BY_NAME = byName("a=1,b=2.5", Values::number);

    /** Finite intervals by name, as in {@code x=0:1,y=0:2}. */
    public static final ValueType<Map<String, Interval>> WINDOW = byName("x=0:1,y=0:2", Values::interval);

    /** Intervals by name, which may be open, as in {@code x=0:1,y=0:inf}. */
    public static final ValueType<Map<String, Interval>> DOMAIN = byName("x=0:1,y=0:inf", Values::domain);

    static final ValueType<Boolean> FLAG =
            new ValueType<>(Arity.FLAG, (option, uses) -> true, on -> List.of(), Limits.NONE, false, List.of());

    /** {@return the type of a number, or a formula for one, within limits} */
    public static ValueType<Double> number(Limits limits) {
        return single((option, text) -> limits.check(option, Values.number(option, text)), Numbers::exact, limits);
    }

    /** {@return the type of a whole number within limits} */
    public static ValueType<Integer> count(Limits limits) {
        return single((option, text) -> Values.count(option, text, limits), Object::toString, limits);
    }

    /** {@return the type of {@code p=FROM:TO[:POINTS]}, with limits on the points} */
    public static ValueType<Values.Sweep> sweep(Limits points) {
        return single((option, text) -> Values.sweep(option, text, points), Object::toString, points);
    }

    /** {@return the type of one of an enum's constants, in any case} */
    public static <E extends Enum<E>> ValueType<E> oneOf(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return ValueType.<E>single((option, text) -> Values.constant(option, text, constants), Words::of, Limits.NONE)
                .completing(false, constants.stream().map(Words::of).toList());
    }

    /** {@return the type of a list with one of these for each use of the option} */
    public ValueType<List<T>> repeated() {
        return list(Stream::of, texts -> texts);
    }

    /** {@return the type of a list of these, parted by commas} */
    public ValueType<List<T>> commaSeparated() {
        return list(
                use -> Arrays.stream(use.split(",", -1)),
                texts -> texts.isEmpty() ? texts : List.of(String.join(",", texts)));
    }

    /** {@return the same type, whose errors call the value by some words and not by its flag} */
    public ValueType<T> called(String words) {
        return new ValueType<>(arity, (option, uses) -> reader.apply(words, uses), writer, limits, files, choices);
    }

    private ValueType<List<T>> list(Function<String, Stream<String>> split, UnaryOperator<List<String>> join) {
        return new ValueType<>(
                Arity.MANY,
                (option, uses) -> uses.stream()
                        .flatMap(split)
                        .map(item -> reader.apply(option, List.of(item)))
                        .toList(),
                items -> join.apply(items.stream()
                        .flatMap(item -> writer.apply(item).stream())
                        .toList()),
                limits,
                files,
                choices);
    }

    private ValueType<T> completing(boolean withFiles, List<String> words) {
        return new ValueType<>(arity, reader, writer, limits, withFiles, words);
    }

    /** {@return the type of a value that is read from one text, given the flag for errors to name} */
    public static <T> ValueType<T> single(
            BiFunction<String, String, T> read, Function<T, String> write, Limits limits) {
        return new ValueType<>(
                Arity.ONE,
                (option, uses) -> {
                    if (uses.size() != 1) {
                        throw new InvalidInputException(option + " needs one value, not " + uses.size());
                    }
                    return read.apply(option, uses.get(0));
                },
                value -> List.of(write.apply(value)),
                limits,
                false,
                List.of());
    }

    /** Each reading gives a new map, which the caller may change. */
    private static <V> ValueType<Map<String, V>> byName(String example, BiFunction<String, String, V> read) {
        return new ValueType<>(
                Arity.MANY,
                (option, uses) -> Values.assignments(option, uses, example, read),
                values -> values.isEmpty() ? List.of() : List.of(Values.text(values)),
                Limits.NONE,
                false,
                List.of());
    }
}
