package dev.vole.services.lyapunov;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.model.ModelSystem;
import dev.vole.services.Request;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.input.Pace;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Span;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Asks for the Lyapunov exponents along a parameter, with the orbit diagram to draw them under.
 *
 * @param orbit how to measure each orbit
 * @param range the parameter to vary
 * @param points the number of its values; chosen if absent
 */
public record LyapunovSweepRequest(LyapunovRequest orbit, ParameterRange range, OptionalInt points)
        implements Request<LyapunovSweepResult> {
    private static final int MAP_POINTS = 512;

    private static final int FLOW_POINTS = 400;
    private static final int IMPLICIT_POINTS = 80;
    private static final int COMPUTED_POINTS = 160;

    /** Each of many orbits gets this share of the length of a single one. */
    private static final double MAP_SHARE = 0.05;

    private static final double FLOW_SHARE = 0.15;
    private static final double COMPUTED_SHARE = 0.08;

    /** {@return a request that leaves every choice open} */
    public static LyapunovSweepRequest of(Subject subject, ParameterRange range) {
        return new LyapunovSweepRequest(
                new LyapunovRequest(subject, Span.AUTOMATIC, OptionalDouble.empty()), range, OptionalInt.empty());
    }

    @Override
    public LyapunovSweepResult run(Execution execution) {
        return under(DiagramRequest.of(orbit.subject(), range).run(execution), execution);
    }

    /** {@return the number of values, chosen if it was left open} */
    public int count() {
        return points.orElse(
                Pace.of(orbit.subject()).choose(MAP_POINTS, FLOW_POINTS, IMPLICIT_POINTS, COMPUTED_POINTS));
    }

    /** {@return the exponents, under an orbit diagram that is already there} */
    public LyapunovSweepResult under(DiagramResult diagram, Execution execution) {
        ModelSystem system = orbit.subject().whole();
        Averaging averaging = orbit.averaging(
                system.withParameter(range.name(), range.interval().midpoint()),
                Pace.of(orbit.subject()).choose(MAP_SHARE, FLOW_SHARE, MAP_SHARE, COMPUTED_SHARE));
        return new LyapunovSweepResult(
                diagram, averaging, Exponents.along(system, range, count(), averaging, execution));
    }
}
