package dev.vole.services.document;

import dev.vole.model.support.Numbers;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Small helpers for sentences. */
public final class Words {
    private Words() {}

    /** {@return the public name of a constant: {@code neimark-sacker} for {@code NEIMARK_SACKER}} */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@return "no cycles", "1 cycle" or "2 cycles"} */
    public static String count(long count, String singular) {
        String plural = singular.endsWith("um")
                ? singular.replaceFirst("um$", "a")
                : singular + (singular.endsWith("ch") ? "es" : "s");
        return (count == 0 ? "no" : Long.toString(count)) + " " + (count == 1 ? singular : plural);
    }

    /** {@return "0 steps", "1 step" or "2.5 steps"} */
    public static String amount(double number, String unit) {
        return Numbers.exact(number) + " " + unit + (number == 1 ? "" : "s");
    }

    /** {@return "1 unit of time" or "400 units of time"} */
    public static String time(double length) {
        return amount(length, "unit") + " of time";
    }

    /** {@return the words for one item or those for several, as suits some items} */
    public static String agree(Collection<?> items, String one, String several) {
        return items.size() == 1 ? one : several;
    }

    /** {@return a share as a percentage, to three digits} */
    public static String percent(double share) {
        return Numbers.rounded(100 * share, 3) + "%";
    }

    /** {@return the text with a capital first letter} */
    public static String capitalize(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** {@return the items separated by commas} */
    public static String list(Collection<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    /** {@return the items as a sentence has them, such as "x, y or z"} */
    public static String series(List<?> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1 ? list(items) : list(items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** The value inside any kind of optional, or the value itself. */
    static Optional<Object> unwrap(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.stream().<Object>mapToObj(Double::valueOf).findFirst();
        }
        if (value instanceof OptionalInt number) {
            return number.stream().<Object>mapToObj(Integer::valueOf).findFirst();
        }
        return value instanceof Optional<?> optional ? optional.map(Object.class::cast) : Optional.of(value);
    }
}
