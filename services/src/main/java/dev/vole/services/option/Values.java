package dev.vole.services.option;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.Shard;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.ModelException;
import dev.vole.model.text.ModelReader;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The small languages inside option values. Each error names the option as the command line writes it. */
public final class Values {
    private static final Pattern INFINITE = Pattern.compile("(?i)(?:(?<minus>[-−])|\\+)?(?:inf|∞|\\\\infty)");
    private static final Pattern COMPLEX =
            Pattern.compile("(?:(.*[^eE])(?=[-+]))?([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)[ij]");

    /**
     * The value of {@code --vary}.
     *
     * @param range the range
     * @param points its number of points, if given
     */
    public record Sweep(ParameterRange range, OptionalInt points) {
        /** {@return the sweep as {@code p=FROM:TO[:POINTS]}} */
        @Override
        public String toString() {
            return range.name() + "=" + text(range.interval()) + (points.isPresent() ? ":" + points.getAsInt() : "");
        }
    }

    private Values() {}

    /** {@return a number, or the value of a formula for one} */
    public static double number(String option, String text) {
        double value;
        try {
            value = ModelReader.formula(text, List.of()).evaluate(Map.of("t", Double.NaN, "dt", Double.NaN));
        } catch (ModelException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(option + " needs a finite number, not '" + text + "'"
                    + (text.contains(",") ? "; use a decimal point" : ""));
        }
        return value;
    }

    /** A whole number within limits, which may be written as 1e6. */
    static int count(String option, String text, Limits limits) {
        double value = limits.check(option, number(option, text));
        if (value != Math.rint(value)) {
            throw new InvalidInputException(option + " needs a whole number, not '" + text + "'");
        }
        return (int) value;
    }

    /** {@code 0.5} or {@code 0.2+0.3i}. */
    static Eigenvalue complex(String option, String text) {
        Matcher parts = COMPLEX.matcher(text.replace(" ", ""));
        return parts.matches()
                ? new Eigenvalue(
                        parts.group(1) == null ? 0 : number(option, parts.group(1)), number(option, parts.group(2)))
                : new Eigenvalue(number(option, text), 0);
    }

    /** {@code FROM:TO}, in either order. */
    static Interval interval(String option, String text) {
        String[] ends = ends(option, text);
        return Interval.point(number(option, ends[0])).hull(Interval.point(number(option, ends[1])));
    }

    /** {@code FROM:TO} in that order, where {@code inf} leaves a side open. */
    static Interval domain(String option, String text) {
        String[] ends = ends(option, text);
        Interval domain;
        try {
            domain = new Interval(edge(option, ends[0]), edge(option, ends[1]));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    option + " needs a number, inf or -inf at each end, as in 0:inf; not '" + text + "'");
        }
        if (domain.lower() >= domain.upper()) {
            throw new InvalidInputException(
                    option + " needs two different ends with the lower end first, as in 0:1; not '" + text + "'");
        }
        return domain;
    }

    private static double edge(String option, String text) {
        Matcher open = INFINITE.matcher(text.strip());
        if (!open.matches()) {
            return number(option, text);
        }
        return open.group("minus") == null ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    private static String[] ends(String option, String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InvalidInputException(option + " needs FROM:TO, as in 0:1; not '" + text + "'");
        }
        return ends;
    }

    static Sweep sweep(String option, String text, Limits points) {
        String[] parts = text.split("[=:]", -1);
        if (!text.matches("[^=:]+=[^=:]+:[^=:]+(:[^=:]+)?")) {
            throw new InvalidInputException(
                    option + " needs NAME=FROM:TO or NAME=FROM:TO:POINTS, as in r=2.5:4; not '" + text + "'");
        }
        return new Sweep(
                new ParameterRange(parts[0].strip(), number(option, parts[1]), number(option, parts[2])),
                parts.length == 4
                        ? OptionalInt.of(count("the number of points in " + option, parts[3], points))
                        : OptionalInt.empty());
    }

    static Shard shard(String option, String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 2) {
            throw new InvalidInputException(option + " needs I/N, as in 3/16; not '" + text + "'");
        }
        return new Shard(count(option, parts[0], Limits.COUNT), count(option, parts[1], Limits.COUNT));
    }

    static Path path(String option, String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(option + " needs the name of a file, not '" + text + "'");
        }
    }

    static <E extends Enum<E>> E constant(String option, String text, List<E> constants) {
        return constants.stream()
                .filter(constant -> Words.of(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(option + " has no choice '" + text + "'; the choices are "
                        + Words.list(constants.stream().map(Words::of).toList())));
    }

    static <T> Map<String, T> assignments(
            String option, List<String> texts, String example, BiFunction<String, String, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        for (String text : texts) {
            for (String item : text.split(",", -1)) {
                String[] sides = item.split("=", -1);
                if (sides.length != 2) {
                    throw new InvalidInputException(option + " needs NAME=VALUE pairs with decimal points, as in "
                            + example + "; not '" + text + "'");
                }
                if (values.put(sides[0].strip(), reader.apply(option, sides[1])) != null) {
                    throw new InvalidInputException(option + " gives " + sides[0].strip() + " twice");
                }
            }
        }
        return values;
    }

    static String text(Eigenvalue value) {
        return Numbers.exact(value.re())
                + (value.im() == 0 ? "" : (value.im() > 0 ? "+" : "") + Numbers.exact(value.im()) + "i");
    }

    /** {@return an interval as {@code FROM:TO}} */
    public static String text(Interval interval) {
        return Numbers.exact(interval.lower()) + ":" + Numbers.exact(interval.upper());
    }

    /** {@return numbers or intervals by name, as {@code a=1,b=2} or {@code x=0:1,y=0:2}} */
    public static String text(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + (entry.getValue() instanceof Interval interval
                                ? text(interval)
                                : Table.text(entry.getValue(), Numbers::exact)))
                .collect(Collectors.joining(","));
    }
}
