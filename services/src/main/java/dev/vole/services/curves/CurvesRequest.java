package dev.vole.services.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.dynamics.Need;
import dev.vole.services.Request;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.input.Subject;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Asks for the bifurcation curves in a rectangle of two parameters.
 *
 * @param plane the system and the rectangle, with the grid of its chart
 * @param overChart whether to draw the curves over that chart, and not over the stable regions
 * @param cycles if the curves of cycles and the regions are wanted too, the longest period of a map to follow
 */
public record CurvesRequest(ChartRequest plane, boolean overChart, OptionalInt cycles)
        implements Request<CurvesResult> {
    /** Asks for the curves of equilibria alone. */
    public CurvesRequest(ChartRequest plane, boolean overChart) {
        this(plane, overChart, OptionalInt.empty());
    }

    @Override
    public CurvesResult run(Execution execution) {
        Subject subject = plane.subject();
        if (overChart) {
            subject.dynamics().require(Need.MIXING, "charts");
        }
        Curves curves = cycles.isPresent()
                ? Curves.withCycles(
                        subject.dynamics().requireEquations("cycles"),
                        plane.across(),
                        plane.up(),
                        cycles.getAsInt(),
                        execution)
                : Curves.of(subject.whole(), plane.across(), plane.up(), execution);
        return new CurvesResult(
                plane.subject(),
                curves,
                overChart ? Optional.of(plane.run(execution)) : Optional.empty(),
                cycles.isPresent() ? Optional.of(Regions.of(plane.subject(), curves, execution)) : Optional.empty());
    }
}
