package dev.vole.services.input;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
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
 */
public record Setup(Optional<String> scheme, Map<String, Double> values, Map<String, Double> start) {
    /** {@return the subject} A step that is varied and not given starts at the lower end of its range. */
    public Subject apply(Origin origin, List<ParameterRange> varied) {
        Subject subject = Subject.of(origin);
        if (scheme.isPresent()) {

            Map<String, Double> own = new LinkedHashMap<>(values);
            own.remove(DiscreteMap.STEP.name());
            subject = set(subject, own);
            subject.flow();
            subject = subject.discretized(SchemeChoice.of(scheme.get(), subject), step(varied), varied);
        } else {
            subject = set(subject, values);
        }
        for (ParameterRange range : varied) {
            subject.withParameter(range.name(), range.from()).withParameter(range.name(), range.to());
        }
        return start.isEmpty() ? subject : subject.withStart(subject.startWith(start));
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
