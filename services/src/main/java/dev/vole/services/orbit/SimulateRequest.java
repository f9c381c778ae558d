package dev.vole.services.orbit;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Discontinuities;
import dev.vole.model.DelayFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;
import java.util.Optional;

/**
 * Asks for the orbit from the system's start.
 *
 * @param subject the system
 * @param span how far to follow it
 */
public record SimulateRequest(Subject subject, Span span) implements Request<SimulateResult> {
    private static final int FLOW_INTERVALS = 2000;
    /** An orbit is held in memory, at 8 bytes to a value. */
    private static final long MAX_VALUES = 50_000_000;

    @Override
    public SimulateResult run(Execution execution) {
        Optional<DelayFlow> delayed = subject.whole().delayed();
        double length = delayed.isPresent() ? span.duration(subject.whole()) : span.length(subject.whole());
        int intervals = checked(
                subject.isMap() ? (int) length : Math.max(1, span.steps().orElse(FLOW_INTERVALS)));
        if (delayed.isPresent()) {
            return new SimulateResult(subject, Orbit.integrate(delayed.get(), length, intervals), Discontinuities.NONE);
        }
        return new SimulateResult(
                subject,
                subject.dynamics().stepper().orbit(length, intervals),
                Discontinuities.of(subject.dynamics(), length));
    }

    private int checked(int steps) {
        long most = MAX_VALUES / (subject.skeleton().dimension() + 1);
        if (steps > most) {
            throw new InvalidInputException(
                    "an orbit of " + steps + " states is too long to keep; the limit for this model is " + most);
        }
        return steps;
    }
}
