package dev.vole.services.input;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** A command as a user would type it into a POSIX shell. */
public final class CommandText {
    private final List<String> words = new ArrayList<>(List.of("vole"));

    private CommandText() {}

    /** {@return a command on a subject, with the options that set it up} The command may be several words. */
    public static CommandText of(String command, Subject subject) {
        CommandText text = new CommandText();
        DynamicalSystem written = subject.origin().model().system();
        String name = subject.origin().name();
        text.words.addAll(List.of(command.split(" ")));
        text.words.add(name.startsWith("-") ? "./" + name : name);
        subject.scheme()
                .ifPresent(scheme -> text.with("--scheme", scheme.name())
                        .with("--dt", Numbers.exact(subject.system().stepSize())));
        Map<String, Double> changed = subject.model().system().valuesByName();
        changed.entrySet().removeAll(written.valuesByName().entrySet());
        text.with("--set", assignments(changed));
        boolean moved = !subject.system().variables().equals(written.variables())
                && !subject.system().start().equals(written.start());
        return moved ? text.with("--init", assignments(subject.system().start())) : text;
    }

    /** {@return this command with one more option, unless its value is empty} */
    public CommandText with(String option, Object value) {
        String text = Table.text(value, Numbers::exact);
        if (!text.isEmpty()) {
            words.addAll(List.of(option, text));
        }
        return this;
    }

    /** {@return this command with a flag, if it is on} */
    public CommandText flag(String option, boolean on) {
        if (on) {
            words.add(option);
        }
        return this;
    }

    /** {@return this command with a parameter to vary} */
    public CommandText vary(ParameterRange range, OptionalInt points) {
        return with(
                "--vary",
                range.name() + "=" + ends(range.interval()) + (points.isPresent() ? ":" + points.getAsInt() : ""));
    }

    /** {@return this command with the sides of a window} */
    public CommandText window(Map<String, Interval> sides) {
        return with(
                "--window",
                sides.entrySet().stream()
                        .map(side -> side.getKey() + "=" + ends(side.getValue()))
                        .collect(Collectors.joining(",")));
    }

    private static String ends(Interval interval) {
        return Numbers.exact(interval.lower()) + ":" + Numbers.exact(interval.upper());
    }

    /** {@return a state as the value of an option} */
    public static String assignments(State state) {
        return state.names().stream()
                .map(name -> name + "=" + Numbers.exact(state.get(name)))
                .collect(Collectors.joining(","));
    }

    private static String assignments(Map<String, Double> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "=" + Numbers.exact(value.getValue()))
                .collect(Collectors.joining(","));
    }

    /** {@return the words of the command, unquoted, from the program's name} */
    public List<String> words() {
        return List.copyOf(words);
    }

    @Override
    public String toString() {
        return words.stream()
                .map(word -> word.matches("[\\p{L}\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
