package dev.vole.workbench.views;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.option.Values;
import dev.vole.workbench.state.ViewState;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** The parameters that a view varies, and their ranges. */
public final class Ranges {
    /** A range belongs to the parameter that it was chosen for, so each has a setting of its own. */
    private static final String SETTING = "range-";

    private Ranges() {}

    /** {@return the range of a slider: the declared one, closed around the value where it is open} */
    public static Interval forSlider(Parameter parameter, double value) {
        double reach = 2 * Numbers.round(value == 0 ? 0.5 : Math.abs(value), 2);
        Interval around = parameter.name().equals(ViewState.STEP)
                ? new Interval(reach / 1000, reach)
                : new Interval(value < 0 ? -reach : 0, value < 0 ? 0 : reach);
        return parameter.range().isBounded()
                ? parameter.range()
                : parameter.range().intersect(around);
    }

    /** The parameters, those most likely to be of interest first: the step, then those with a declared range. */
    static List<String> candidates(ViewState state) {
        return state.parameters().stream()
                .sorted(Comparator.comparing(
                                (Parameter parameter) -> !parameter.name().equals(ViewState.STEP))
                        .thenComparing(parameter -> !parameter.range().isBounded()))
                .map(Parameter::name)
                .toList();
    }

    private static Option<Interval> setting(String name, String label) {
        return Option.of(
                SETTING + name,
                "FROM:TO",
                ValueType.INTERVAL.called("the range"),
                label,
                "The range of " + name + ", as FROM:TO.");
    }

    static FormField field(ViewState state, String name, String label) {
        return new FormField.Entry(setting(name, label).withDefault(usual(state, name)));
    }

    /** The range that is set, or else one around the written value, which does not move with a slider. */
    static Interval of(ViewState state, String name) {
        return state.settings().find(setting(name, "")).orElseGet(() -> usual(state, name));
    }

    static ViewState pinned(ViewState state, String name, Interval range) {
        return state.change(settings -> settings.with(setting(name, ""), range));
    }

    static Options unpinned(Options settings) {
        return settings.filter(name -> !name.startsWith(SETTING));
    }

    private static Interval usual(ViewState state, String name) {
        Parameter parameter = state.parameter(name);
        double value = parameter.value();
        if (name.equals(ViewState.STEP)) {
            // The step has no written value, so its range changes only when it leaves an octave.
            double octave = Math.scalb(1.0, Math.getExponent(value));
            return rounded(new Interval(octave / 4, 2 * octave));
        }
        Interval wide = value == 0
                ? new Interval(-1, 1)
                : state.dynamics().has(Need.MAP)
                        ? Interval.point(value / 2).hull(Interval.point(1.25 * value))
                        : Interval.point(value / 20).hull(Interval.point(4 * value));
        return parameter.range().isBounded()
                ? new Interval(parameter.range().lower(), parameter.range().at(0.99))
                : allowed(state, name, rounded(wide));
    }

    /** The part of a range that a parameter may take. */
    static Interval allowed(ViewState state, String name, Interval wanted) {
        Interval range = rounded(wanted)
                .intersect(
                        name.equals(ViewState.STEP)
                                ? new Interval(Math.abs(wanted.upper()) / 1000, Double.POSITIVE_INFINITY)
                                : state.parameter(name).range());
        if (!(range.width() > 0)) {
            throw new InvalidInputException(
                    name + " cannot go beyond " + state.parameter(name).range());
        }
        return range;
    }

    /** With no more digits than a pointer can tell apart. */
    static Interval rounded(Interval range) {
        return new Interval(rounded(range.lower(), range), rounded(range.upper(), range));
    }

    /** {@return a value to about a thousandth of a range's width} */
    public static double rounded(double value, Interval range) {
        double unit = Math.pow(10, Math.floor(Math.log10(range.width())) - 3);
        return unit > 0 ? Numbers.round(Math.rint(value / unit) * unit, 15) : value;
    }

    /** The state with a parameter moved to where it was clicked. */
    static ViewState moved(ViewState state, String name, Interval range, double value) {
        return state.withValue(name, range.clamp(rounded(value, range)));
    }

    static Values.Sweep sweep(ViewState state, String name, OptionalInt points) {
        Interval range = of(state, name);
        return new Values.Sweep(new ParameterRange(name, range.lower(), range.upper()), points);
    }
}
