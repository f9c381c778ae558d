package dev.vole.workbench.views;

import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One control of the Figure panel, which reads and changes a figure's options. */
public sealed interface FigureField {
    /** {@return the option that it sets, for its help} */
    Option<?> option();

    /** {@return its words} */
    String label();

    /** {@return a name that no other control has} */
    default String key() {
        return "figure " + label();
    }

    /**
     * A line of text.
     *
     * @param option what it sets
     * @param label its words
     * @param text what it holds
     * @param usual what it shows while it is empty
     * @param change the change to the options that some text asks for
     */
    record Text(
            Option<?> option, String label, String text, String usual, Function<String, UnaryOperator<Options>> change)
            implements FigureField {}

    /**
     * One of an option's choices.
     *
     * @param option what it sets
     * @param value the present one
     */
    record Choice(Option<?> option, String value) implements FigureField {
        @Override
        public String label() {
            return option.label();
        }
    }

    /**
     * On or off.
     *
     * @param option what it sets
     * @param label its words
     * @param on its state
     * @param toggle the change to the options that puts it in the other
     */
    record Switch(Option<?> option, String label, boolean on, UnaryOperator<Options> toggle) implements FigureField {
        @Override
        public String key() {
            return option.name() + " " + label;
        }
    }
}
