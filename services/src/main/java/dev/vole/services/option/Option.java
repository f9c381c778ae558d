package dev.vole.services.option;

import dev.vole.services.document.Words;
import java.util.Optional;

/**
 * The one declaration of an option, which the command line, study files and the workbench's forms all read.
 *
 * @param <T> its value
 * @param name its name, without the dashes
 * @param placeholder the form of its value in help, such as {@code N} or {@code x=1,y=2}
 * @param type how its value is read and written, and its limits
 * @param label the words beside its field in a form
 * @param description what it does, in sentences
 * @param defaultValue its value when it is not given, if that is fixed
 * @param defaultText what holds when it is not given, in a few words, or an empty string
 * @param required whether its command must have it
 * @param names which of a model's names its value holds
 */
public record Option<T>(
        String name,
        String placeholder,
        ValueType<T> type,
        String label,
        String description,
        Optional<T> defaultValue,
        String defaultText,
        boolean required,
        Names names) {
    /** The names in a value, which may be typed in any spelling that the model's language accepts. */
    public enum Names {
        /** None of the model's. */
        NONE,
        /** Parameters, a scheme's step among them. */
        PARAMETERS,
        /** Variables. */
        VARIABLES
    }

    /** {@return an option that takes a value, and may be left out} */
    public static <T> Option<T> of(
            String name, String placeholder, ValueType<T> type, String label, String description) {
        return new Option<>(name, placeholder, type, label, description, Optional.empty(), "", false, Names.NONE);
    }

    /** {@return an option that is on if it is given} */
    public static Option<Boolean> flag(String name, String label, String description) {
        return new Option<>(name, "", ValueType.FLAG, label, description, Optional.of(false), "", false, Names.NONE);
    }

    /** {@return the same with a value for when it is not given} */
    public Option<T> withDefault(T value) {
        return withDefault(Optional.of(value), String.join(" ", type.writer().apply(value)));
    }

    /** {@return the same with words for what the request chooses when it is not given} */
    public Option<T> withDefaultText(String words) {
        return withDefault(defaultValue, words);
    }

    private Option<T> withDefault(Optional<T> value, String words) {
        return new Option<>(name, placeholder, type, label, description, value, words, required, names);
    }

    /** {@return the same for a command that must have it} */
    public Option<T> asRequired() {
        return new Option<>(name, placeholder, type, label, description, defaultValue, defaultText, true, names);
    }

    /** {@return the same, with a value that holds names of the model} */
    public Option<T> naming(Names held) {
        return new Option<>(name, placeholder, type, label, description, defaultValue, defaultText, required, held);
    }

    /** {@return the same with other help, for a command in which it means something more particular} */
    public Option<T> describedAs(String other) {
        return new Option<>(name, placeholder, type, label, other, defaultValue, defaultText, required, names);
    }

    /** {@return its name as it is typed, with the dashes} */
    public String flag() {
        return "--" + name;
    }

    /** {@return its description with its limits and its default, for {@code --help} and for a tooltip} */
    public String help() {
        String limits = type.limits().help();
        // The limits are those of the last number in the placeholder: N, or the POINTS of p=FROM:TO[:POINTS].
        String limited = placeholder.replaceFirst(".*?(\\w+)]?$", "$1");
        return description
                + (limits.isEmpty()
                        ? ""
                        : " " + (limited.equals(placeholder) ? Words.capitalize(limits) : limited + " is " + limits)
                                + ".")
                + (defaultText.isEmpty() ? "" : " Default: " + defaultText + ".");
    }
}
