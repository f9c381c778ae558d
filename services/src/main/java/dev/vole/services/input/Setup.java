package dev.vole.services.input;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a user changes about a model before analysing it.
 *
 * @param scheme the name of a discretisation
 * @param values parameter values, the step {@code dt} among them
 * @param start starting values
 * @param domain the domains that replace those of some variables
 */
public record Setup(
        Optional<String> scheme, Map<String, Double> values, Map<String, Double> start, Map<String, Interval> domain) {
    /** A setup that leaves the domain as it is written. */
    public Setup(Optional<String> scheme, Map<String, Double> values, Map<String, Double> start) {
        this(scheme, values, start, Map.of());
    }

    /** {@return the subject} A step that is varied and not given starts at the lower end of its range. */
    public Subject apply(Origin origin, List<ParameterRange> varied) {
        Subject subject = confined(origin);
        if (scheme.isPresent()) {
            subject = set(subject, valuesWithoutStep());
            subject.flow();
            subject = subject.discretized(SchemeChoice.of(scheme.get(), subject), step(varied), varied);
        } else {
            subject = set(subject, values);
        }
        for (ParameterRange range : varied) {
            subject.withParameter(range.name(), range.from()).withParameter(range.name(), range.to());
        }
        return start.isEmpty() ? subject : subject.startingAt(start);
    }

    /**
     * {@return a sentence for each variable whose start lies outside the domain given here}
     *
     * @throws InvalidInputException if a name or a value does not fit the model
     */
    public List<String> warnings(Origin origin) {
        State first = set(confined(origin), valuesWithoutStep()).startWith(start);
        return domain.entrySet().stream()
                .filter(side -> !side.getValue().contains(first.get(side.getKey())))
                .map(side -> "the start " + side.getKey() + " = " + Numbers.brief(first.get(side.getKey()))
                        + " is outside the domain " + side.getValue() + "; --init gives another")
                .toList();
    }

    /** The model in its new domain, which comes first because a scheme is derived from the signs that it implies. */
    private Subject confined(Origin origin) {
        ModelSystem system = origin.model().whole();
        for (Map.Entry<String, Interval> side : domain.entrySet()) {
            system = system.withDomain(side.getKey(), side.getValue());
        }
        return new Subject(origin, origin.model().withWhole(system), Optional.empty(), system);
    }

    private Map<String, Double> valuesWithoutStep() {
        Map<String, Double> own = new LinkedHashMap<>(values);
        own.remove(DiscreteMap.STEP.name());
        return own;
    }

    private static Subject set(Subject subject, Map<String, Double> values) {
        Subject changed = subject;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            changed = changed.withParameter(value.getKey(), value.getValue());
        }
        return changed;
    }

    private double step(List<ParameterRange> varied) {
        String name = DiscreteMap.STEP.name();
        return Optional.ofNullable(values.get(name))
                .or(() -> varied.stream()
                        .filter(range -> range.name().equals(name))
                        .findFirst()
                        .map(ParameterRange::from))
                .orElseThrow(() -> new InvalidInputException(
                        "a scheme needs a step; add --dt 0.1, or vary it with --vary dt=FROM:TO"));
    }
}
