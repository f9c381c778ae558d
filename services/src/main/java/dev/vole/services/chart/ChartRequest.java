package dev.vole.services.chart;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.Chart;
import dev.vole.analysis.attractors.Plane;
import dev.vole.analysis.attractors.Shard;
import dev.vole.model.ModelSystem;
import dev.vole.model.interval.Interval;
import dev.vole.services.Request;
import dev.vole.services.input.Pace;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Span;
import java.util.OptionalInt;

/**
 * Asks for a chart of a parameter plane. What is absent is chosen to suit the model.
 *
 * @param subject the system
 * @param across the first parameter
 * @param columns its number of values
 * @param up the second parameter
 * @param rows its number of values
 * @param span how far to follow each orbit
 * @param shard the part to compute
 */
public record ChartRequest(
        Subject subject,
        ParameterRange across,
        OptionalInt columns,
        ParameterRange up,
        OptionalInt rows,
        Span span,
        Shard shard)
        implements Request<ChartResult> {
    private static final int MAP_POINTS = 500;

    private static final int FLOW_POINTS = 120;
    private static final int IMPLICIT_POINTS = 40;
    private static final int COMPUTED_POINTS = 40;

    private static final int HORIZONS = 6;
    private static final Interval STEPS = new Interval(5000, 50_000);
    private static final Interval COMPUTED_STEPS = new Interval(1000, 1500);

    @Override
    public ChartResult run(Execution execution) {
        double length = length();
        return new ChartResult(
                ChartHeader.of(subject, plane(), length), Chart.of(subject.whole(), plane(), length, shard, execution));
    }

    /** {@return the grid, with the open choices made} */
    public Plane plane() {
        int points = Pace.of(subject).choose(MAP_POINTS, FLOW_POINTS, IMPLICIT_POINTS, COMPUTED_POINTS);
        return new Plane(across, columns.orElse(points), up, rows.orElse(points));
    }

    private double length() {
        ModelSystem centre = subject.whole()
                .withParameter(across.name(), across.interval().midpoint())
                .withParameter(up.name(), up.interval().midpoint());
        if (!span.equals(Span.AUTOMATIC)) {
            return span.length(centre);
        }
        double length = HORIZONS * span.length(centre);
        return Pace.of(subject)
                .choose(STEPS, Interval.ALL, STEPS, COMPUTED_STEPS)
                .clamp(length);
    }
}
