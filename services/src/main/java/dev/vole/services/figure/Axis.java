package dev.vole.services.figure;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Greek;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An axis.
 *
 * @param label what it measures; with an empty one it has no scale
 * @param range what it shows; if absent, all the data
 * @param logarithmic whether equal ratios take equal lengths
 */
public record Axis(String label, Optional<Interval> range, boolean logarithmic) {
    /** Data that vary by less than this share of their size are drawn as constant, lest an axis magnify their error. */
    public static final double CONSTANT_WITHIN = 1e-6;

    private static final Pattern NAME = Pattern.compile("(\\p{L}+)_?(\\d*)");

    /** {@return an axis that fits its data} */
    public static Axis of(String label) {
        return new Axis(typeset(label), Optional.empty(), false);
    }

    /** {@return the axis of a varied parameter} */
    public static Axis of(ParameterRange range) {
        return of(range.name()).over(range.interval());
    }

    /** {@return the same axis over a fixed range} */
    public Axis over(Interval fixed) {
        return new Axis(label, Optional.of(fixed), logarithmic);
    }

    /** {@return the same axis on a logarithmic scale} */
    public Axis inLogarithms() {
        return new Axis(label, range, true);
    }

    /** {@return a name as a paper would set it: α for alpha, and w₂ for w2} */
    public static String typeset(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return name;
        }
        StringBuilder text = new StringBuilder(
                Greek.letter(parts.group(1)).map(String::valueOf).orElse(parts.group(1)));
        parts.group(2).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
        return text.toString();
    }
}
