package dev.vole.services.figure;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.Markup;
import java.util.List;
import java.util.Optional;

/**
 * An axis.
 *
 * @param label what it measures, in {@link Markup}; with an empty one it has no scale
 * @param range what it shows; if absent, all the data, to which an infinite end reaches too
 * @param logarithmic whether equal ratios take equal lengths
 * @param categories the words that stand at 1, 2 and so on in place of numbers, if there are any
 */
public record Axis(String label, Optional<Interval> range, boolean logarithmic, List<String> categories) {
    /** Data that vary by less than this share of their size are drawn as constant, lest an axis magnify their error. */
    public static final double CONSTANT_WITHIN = 1e-6;

    /** Makes an axis of numbers. */
    public Axis(String label, Optional<Interval> range, boolean logarithmic) {
        this(label, range, logarithmic, List.of());
    }

    /** {@return an axis with a place for each of some names, at 1, 2 and so on} */
    public static Axis ofNames(String label, List<String> names) {
        return new Axis(
                label,
                Optional.of(new Interval(0.4, names.size() + 0.6)),
                false,
                names.stream().map(Markup::name).toList());
    }

    /** {@return an axis that fits its data} A label that is a name is typeset as one. */
    public static Axis of(String label) {
        return new Axis(Markup.name(label), Optional.empty(), false);
    }

    /** {@return the axis of a varied parameter} */
    public static Axis of(ParameterRange range) {
        return of(range.name()).over(range.interval());
    }

    /** {@return the same axis over a fixed range} */
    public Axis over(Interval fixed) {
        return new Axis(label, Optional.of(fixed), logarithmic, categories);
    }

    /** {@return the same axis under another label} */
    public Axis labelled(String other) {
        return new Axis(other, range, logarithmic, categories);
    }

    /** {@return the same axis on a logarithmic scale} A range that reaches 0 then begins at the least positive datum. */
    public Axis inLogarithms() {
        return new Axis(label, range, true, categories);
    }

    /** {@return a name in Unicode as a paper would set it: α for alpha, and w₂ for w2} */
    public static String typeset(String name) {
        return Markup.plain(Markup.name(name));
    }

    /** The range of an axis that has been given one. */
    Interval limits() {
        return range.orElseThrow();
    }

    /** How far along its range a value lies, from 0 to 1. It is not finite for one that has no logarithm. */
    double share(double value) {
        Interval limits = limits();
        return logarithmic
                ? (Math.log(value) - Math.log(limits.lower())) / (Math.log(limits.upper()) - Math.log(limits.lower()))
                : (value - limits.lower()) / limits.width();
    }

    /** The value that lies so far along. */
    double valueAt(double share) {
        Interval limits = limits();
        return logarithmic
                ? Math.exp((1 - share) * Math.log(limits.lower()) + share * Math.log(limits.upper()))
                : limits.at(share);
    }
}
