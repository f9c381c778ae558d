package dev.vole.services.lyapunov;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.model.ModelSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.Request;
import dev.vole.services.input.Pace;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Span;
import java.util.OptionalDouble;

/**
 * Asks for the Lyapunov exponents of the orbit from the start. What is absent is chosen to suit the model.
 *
 * @param subject the system
 * @param span the part of the orbit to average over
 * @param discard the transient before it: steps of a map, or time of a flow
 */
public record LyapunovRequest(Subject subject, Span span, OptionalDouble discard) implements Request<LyapunovResult> {
    private static final Interval STEPS = new Interval(200_000, 2_000_000);
    private static final Interval COMPUTED_STEPS = new Interval(2000, 5000);
    private static final int HORIZONS = 20;

    @Override
    public LyapunovResult run(Execution execution) {
        ModelSystem system = subject.whole();
        Averaging averaging = averaging(system, 1);
        return new LyapunovResult(
                subject,
                averaging,
                Exponents.largest(system, subject.skeleton().dimension(), averaging, execution.progress()));
    }

    /** {@return how to average} The length, if it is left open, is cut to a share of the usual one. */
    public Averaging averaging(ModelSystem system, double share) {
        Dynamics.of(system).require(Need.TANGENTS, "Lyapunov exponents");
        double horizon = Span.AUTOMATIC.length(system);
        double usual = share
                * Pace.of(subject)
                        .choose(STEPS, Interval.ALL, STEPS, COMPUTED_STEPS)
                        .clamp(HORIZONS * horizon);
        double length = span.equals(Span.AUTOMATIC) ? Numbers.round(usual, 2) : span.length(system);
        double settling = discard.orElse(Math.min(length, Math.max(2 * horizon, length / 10)));
        return new Averaging(subject.isMap() ? Math.ceil(settling) : settling, length);
    }
}
