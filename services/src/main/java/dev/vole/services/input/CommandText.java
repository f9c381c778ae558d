package dev.vole.services.input;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.interval.Interval;
import dev.vole.services.option.Options;
import dev.vole.services.option.ShellWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Commands as a user would type them into a POSIX shell. */
public final class CommandText {
    private CommandText() {}

    /** {@return a command of one or more words, on a model, with its options quoted where they need it} */
    public static String of(String command, String model, List<String> options) {
        return "vole " + command + " "
                + ShellWords.join(
                        Stream.concat(Stream.of(model.startsWith("-") ? "./" + model : model), options.stream())
                                .toList());
    }

    /** {@return a command on a subject, with the options that set it up and then some more} */
    public static String of(String command, Subject subject, String... more) {
        DynamicalSystem written = subject.origin().model().skeleton();
        Options options = Options.NONE;
        if (subject.scheme().isPresent()) {
            options = options.with(ModelOptions.SCHEME, subject.scheme().get().name())
                    .with(ModelOptions.STEP, subject.skeleton().stepSize());
        }
        options = options.with(ModelOptions.STROBOSCOPIC, subject.isStroboscopic());
        options = subject.section().isPresent()
                ? options.with(ModelOptions.AT, subject.section().get())
                : options;
        Map<String, Double> changed = subject.model().skeleton().valuesByName();
        changed.entrySet().removeAll(written.valuesByName().entrySet());
        options = options.with(ModelOptions.SET, changed)
                .with(ModelOptions.DOMAIN, changedDomain(subject.model().skeleton(), written));
        ModelSystem now = subject.model().whole();
        if (!declaredStarts(now).equals(declaredStarts(subject.origin().model().whole()))) {
            State start = now.skeleton().start();
            Map<String, Double> values = new LinkedHashMap<>();
            IntStream.range(0, start.names().size())
                    .filter(i ->
                            now.inSpace().filter(space -> space.hasProfile(i)).isEmpty())
                    .forEach(i -> values.put(start.names().get(i), start.get(i)));
            options = options.with(ModelOptions.INIT, values);
        }
        return of(
                command,
                subject.origin().name(),
                Stream.concat(options.words().stream(), Stream.of(more)).toList());
    }

    private static List<?> declaredStarts(ModelSystem system) {
        return system.inSpace().isPresent()
                ? system.inSpace().get().profiles()
                : system.skeleton().variables().stream().map(Variable::start).toList();
    }

    private static Map<String, Interval> changedDomain(DynamicalSystem system, DynamicalSystem written) {
        Map<String, Interval> sides = new LinkedHashMap<>();
        List<Interval> domain = system.domain();
        for (int i = 0; i < domain.size(); i++) {
            Variable now = system.variables().get(i);
            if (!now.hasDomainOf(written.variables().get(i))) {
                sides.put(now.name(), domain.get(i));
            }
        }
        return sides;
    }
}
