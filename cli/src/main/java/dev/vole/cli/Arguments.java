package dev.vole.cli;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelException;
import dev.vole.model.text.ModelReader;
import dev.vole.services.input.Subject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The small languages inside option values. */
final class Arguments {
    /** The value of {@code --vary}: a range, and perhaps its number of points. */
    record Sweep(ParameterRange range, OptionalInt points) {}

    private Arguments() {}

    /** {@code a=1,b=8/3}, from each use of an option. */
    static Map<String, Double> values(String option, List<String> texts) {
        return assignments(option, texts, "a=1,b=2.5", text -> number(option, text));
    }

    /** The start changed by each use of {@code --from}. */
    static List<State> starts(Subject subject, List<String> texts) {
        return texts.stream()
                .map(text -> subject.startWith(values("--from", List.of(text))))
                .toList();
    }

    /** Both uses of {@code --vary}. */
    static List<Sweep> plane(List<String> texts) {
        if (texts.size() != 2) {
            throw new InvalidInputException("a plane needs --vary twice, as in --vary a=1:1.4 --vary b=0:0.3");
        }
        return texts.stream().map(Arguments::sweep).toList();
    }

    /** {@code x=0:1,y=0:2}. */
    static Map<String, Interval> window(List<String> texts) {
        return assignments("--window", texts, "x=0:1,y=0:2", text -> {
            String[] ends = text.split(":", -1);
            if (ends.length != 2) {
                throw new InvalidInputException(
                        "--window needs FROM:TO for each variable, as in x=0:1,y=0:2; not '" + text + "'");
            }
            return Interval.point(number("--window", ends[0])).hull(Interval.point(number("--window", ends[1])));
        });
    }

    /** {@code p=FROM:TO[:POINTS]}. */
    static Sweep sweep(String text) {
        String[] parts = text.split("[=:]", -1);
        if (!text.matches("[^=:]+=[^=:]+:[^=:]+(:[^=:]+)?")) {
            throw new InvalidInputException(
                    "--vary needs NAME=FROM:TO or NAME=FROM:TO:POINTS, as in r=2.5:4; not '" + text + "'");
        }
        return new Sweep(
                new ParameterRange(parts[0].strip(), number("--vary", parts[1]), number("--vary", parts[2])),
                parts.length == 4
                        ? OptionalInt.of(count("the number of points in --vary", parts[3]))
                        : OptionalInt.empty());
    }

    /** A number, or a formula for one. */
    static double number(String option, String text) {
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

    /** {@code 0.1,0.5}. */
    static List<Double> numbers(String option, String text) {
        return Arrays.stream(text.split(",", -1))
                .map(item -> number(option, item))
                .toList();
    }

    /** {@code 0.5,0.2+0.3i,0.2-0.3i}. */
    static List<Eigenvalue> complexNumbers(String option, String text) {
        Pattern complex = Pattern.compile("(?:(.*[^eE])(?=[-+]))?([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)[ij]");
        return Arrays.stream(text.replace(" ", "").split(",", -1))
                .map(item -> {
                    Matcher parts = complex.matcher(item);
                    return parts.matches()
                            ? new Eigenvalue(
                                    parts.group(1) == null ? 0 : number(option, parts.group(1)),
                                    number(option, parts.group(2)))
                            : new Eigenvalue(number(option, item), 0);
                })
                .toList();
    }

    /** A whole number, which may be written as 1e6. */
    static int count(String option, String text) {
        double value = number(option, text);
        if (value != Math.rint(value) || value < 0 || value > Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    option + " needs a whole number from 0 to " + Integer.MAX_VALUE + ", not '" + text + "'");
        }
        return (int) value;
    }

    static OptionalInt optionalCount(String option, @Nullable String text) {
        return text == null ? OptionalInt.empty() : OptionalInt.of(count(option, text));
    }

    static OptionalDouble optionalNumber(String option, @Nullable String text) {
        return text == null ? OptionalDouble.empty() : OptionalDouble.of(number(option, text));
    }

    private static <T> Map<String, T> assignments(
            String option, List<String> texts, String example, Function<String, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        for (String text : texts) {
            for (String item : text.split(",", -1)) {
                String[] sides = item.split("=", -1);
                if (sides.length != 2) {
                    throw new InvalidInputException(option + " needs NAME=VALUE pairs with decimal points, as in "
                            + example + "; not '" + text + "'");
                }
                if (values.put(sides[0].strip(), reader.apply(sides[1])) != null) {
                    throw new InvalidInputException(option + " gives " + sides[0].strip() + " twice");
                }
            }
        }
        return values;
    }
}
