package dev.vole.services.option;

import dev.vole.model.support.Numbers;

/**
 * The numbers that an option accepts.
 *
 * @param least the lower end, or negative infinity
 * @param open whether the lower end itself is refused
 * @param most the upper end, or infinity
 */
public record Limits(double least, boolean open, double most) {
    /** Any number. */
    public static final Limits NONE = atLeast(Double.NEGATIVE_INFINITY);

    /** Any number above 0. */
    public static final Limits POSITIVE = new Limits(0, true, Double.POSITIVE_INFINITY);

    /** From 0 to the largest {@code int}. */
    public static final Limits COUNT = countFrom(0);

    /** {@return the numbers from one end to the other, both included} */
    public static Limits between(double least, double most) {
        return new Limits(least, false, most);
    }

    /** {@return the numbers from one upwards} */
    public static Limits atLeast(double least) {
        return between(least, Double.POSITIVE_INFINITY);
    }

    /** {@return the numbers from one to the largest {@code int}} */
    public static Limits countFrom(int least) {
        return between(least, Integer.MAX_VALUE);
    }

    /** Every limit of every option is checked here, whether it was typed in a command, a study or a form. */
    double check(String option, double value) {
        if (value < least || (open && value == least)) {
            throw new BeyondLimitsException(
                    option + " must be " + words(isWorthTelling(most)) + ", not " + text(value));
        }
        if (value > most) {
            throw new BeyondLimitsException(
                    option + " must be " + words(true) + "; " + text(value) + " is over the limit");
        }
        return value;
    }

    /** The limits for a help text, or an empty string if they go without saying. */
    String help() {
        return isWorthTelling(most) || least > 0 || open ? words(isWorthTelling(most)) : "";
    }

    private static boolean isWorthTelling(double most) {
        return most < Integer.MAX_VALUE;
    }

    private String words(boolean withMost) {
        String lower = !open ? "at least " + text(least) : least == 0 ? "positive" : "above " + text(least);
        return withMost ? lower + " and at most " + text(most) : lower;
    }

    private static String text(double value) {
        return Numbers.exact(value);
    }
}
