package dev.vole.workbench.views;

import dev.vole.model.InvalidInputException;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.workbench.state.ViewState;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One of a view's settings, as its form shows it. Its label, its tooltip and its limits are those of its option. */
public sealed interface FormField {
    /** {@return the option that it sets} */
    Option<?> option();

    /** {@return the words beside it} */
    default String label() {
        return option().label();
    }

    /** {@return what it does, with its limits and its default} */
    default String tooltip() {
        return option().help();
    }

    /** {@return why its value in some settings is refused, in the words of the command line, if it is} */
    default Optional<String> refusal(Options settings) {
        try {
            settings.find(option());
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /**
     * One of a few words.
     *
     * @param option the setting
     * @param choices the words
     * @param value the current one
     * @param resets the settings that a new choice makes meaningless
     */
    record Choice(Option<String> option, List<String> choices, String value, List<Option<?>> resets)
            implements FormField {
        Choice(Option<String> option, List<String> choices, String value) {
            this(option, choices, value, List.of());
        }
    }

    /**
     * A short text, which shows the default while it is empty.
     *
     * @param option the setting
     */
    record Entry(Option<?> option) implements FormField {}

    /**
     * On or off.
     *
     * @param option the setting
     */
    record Flag(Option<Boolean> option) implements FormField {}

    /** {@return a view's fields, followed by the switch to the stroboscopic map if the model can have one} */
    static List<FormField> withStroboscopic(ViewState state, List<FormField> fields) {
        return state.isForcedFlow()
                ? Stream.concat(fields.stream(), Stream.of(new Flag(ModelOptions.STROBOSCOPIC)))
                        .toList()
                : fields;
    }

    /**
     * A button that removes a setting.
     *
     * @param option the setting
     * @param label its words
     * @param tooltip what it does
     */
    record Clear(Option<?> option, String label, String tooltip) implements FormField {}
}
