package dev.vole.services.input;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Commands as a user would type them into a POSIX shell. */
public final class CommandText {
    private CommandText() {}

    /** {@return a command of one or more words, on a model, with its options quoted where they need it} */
    public static String of(String command, String model, List<String> options) {
        return Stream.concat(Stream.of(model.startsWith("-") ? "./" + model : model), options.stream())
                .map(word -> word.matches("[\\p{L}\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "vole " + command + " ", ""));
    }

    /** {@return a command on a subject, with the options that set it up and then some more} */
    public static String of(String command, Subject subject, String... more) {
        DynamicalSystem written = subject.origin().model().system();
        State start = subject.system().start();
        List<String> options = new ArrayList<>();
        subject.scheme()
                .ifPresent(scheme -> options.addAll(List.of(
                        "--scheme",
                        scheme.name(),
                        "--dt",
                        Numbers.exact(subject.system().stepSize()))));
        Map<String, Double> changed = subject.model().system().valuesByName();
        changed.entrySet().removeAll(written.valuesByName().entrySet());
        if (!changed.isEmpty()) {
            options.addAll(List.of("--set", assignments(changed.keySet(), name -> requireNonNull(changed.get(name)))));
        }
        String domain = changedDomain(subject.system(), written);
        if (!domain.isEmpty()) {
            options.addAll(List.of("--domain", domain));
        }
        if (!declaredStarts(subject.system()).equals(declaredStarts(written))) {
            options.addAll(List.of("--init", assignments(start.names(), start::get)));
        }
        options.addAll(List.of(more));
        return of(command, subject.origin().name(), options);
    }

    private static List<Optional<Expr>> declaredStarts(DynamicalSystem system) {
        return system.variables().stream().map(Variable::start).toList();
    }

    private static String changedDomain(DynamicalSystem system, DynamicalSystem written) {
        List<String> sides = new ArrayList<>();
        List<Interval> domain = system.domain();
        for (int i = 0; i < domain.size(); i++) {
            Variable now = system.variables().get(i);
            if (!now.hasDomainOf(written.variables().get(i))) {
                Interval side = domain.get(i);
                sides.add(now.name() + "=" + Numbers.exact(side.lower()) + ":" + Numbers.exact(side.upper()));
            }
        }
        return String.join(",", sides);
    }

    private static String assignments(Collection<String> names, ToDoubleFunction<String> value) {
        return names.stream()
                .map(name -> name + "=" + Numbers.exact(value.applyAsDouble(name)))
                .collect(Collectors.joining(","));
    }
}
