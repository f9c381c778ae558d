package dev.vole.workbench.views;

import java.util.List;

/** One of a view's settings, as its tool bar shows it. */
public sealed interface FormField {
    /** {@return the name of the setting} */
    String name();

    /** {@return the words beside it} */
    String label();

    /**
     * One of a few words.
     *
     * @param name the setting
     * @param label the words beside it
     * @param choices the words
     * @param value the current one
     * @param resets the settings that a new choice makes meaningless
     */
    record Choice(String name, String label, List<String> choices, String value, List<String> resets)
            implements FormField {}

    /**
     * A short text.
     *
     * @param name the setting
     * @param label the words beside it
     * @param usual what it is when left empty
     */
    record Entry(String name, String label, String usual) implements FormField {}

    /**
     * On or off.
     *
     * @param name the setting
     * @param label the words beside it
     */
    record Flag(String name, String label) implements FormField {}

    /**
     * A button that removes a setting.
     *
     * @param name the setting
     * @param label its words
     */
    record Clear(String name, String label) implements FormField {}
}
