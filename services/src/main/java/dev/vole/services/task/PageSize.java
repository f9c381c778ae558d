package dev.vole.services.task;

import static java.util.Objects.requireNonNullElse;

import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.figure.Page;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The value of {@code --size}.
 *
 * @param width in millimetres
 * @param height likewise, if it is given
 */
public record PageSize(double width, OptionalDouble height) {
    private static final String NUMBER = "(\\d{1,9}\\.?\\d{0,20}|\\.\\d{1,20})";
    private static final Pattern SIZE = Pattern.compile(NUMBER + "(mm|cm|in|pt)?(?:[x×]" + NUMBER + ")?(mm|cm|in|pt)");

    /** From a thumbnail to a poster, in millimetres. */
    private static final Interval SIDES = new Interval(10, 1500);

    static PageSize parse(String option, String text) {
        Matcher parts = SIZE.matcher(text.replace(" ", "").toLowerCase(Locale.ROOT));
        if (!parts.matches() || (parts.group(2) != null && parts.group(3) == null)) {
            throw new InvalidInputException(option
                    + " needs a width, or a width and a height, in mm, cm, in or pt, as in 85mm or 3.5x2.5in; not '"
                    + text + "'");
        }
        return new PageSize(
                side(option, parts.group(1), requireNonNullElse(parts.group(2), parts.group(4))),
                parts.group(3) == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(side(option, parts.group(3), parts.group(4))));
    }

    private static double side(String option, String number, String unit) {
        double length = Double.parseDouble(number)
                * switch (unit) {
                    case "cm" -> 10;
                    case "in" -> Page.INCH;
                    case "pt" -> Page.INCH / Page.POINTS;
                    default -> 1;
                };
        if (!SIDES.contains(length)) {
            throw new InvalidInputException(option + " must have sides from " + Numbers.brief(SIDES.lower()) + " to "
                    + Numbers.brief(SIDES.upper()) + " mm, not " + number + unit);
        }
        return length;
    }

    /** {@return the size as it is typed} */
    @Override
    public String toString() {
        return Numbers.brief(width) + (height.isPresent() ? "x" + Numbers.brief(height.getAsDouble()) : "") + "mm";
    }
}
