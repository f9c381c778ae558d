package dev.vole.services.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.services.Request;
import dev.vole.services.chart.ChartRequest;
import java.util.Optional;

/**
 * Asks for the bifurcation curves in a rectangle of two parameters.
 *
 * @param plane the system and the rectangle, with the grid of its chart
 * @param overChart whether to draw the curves over that chart, and not over the stable regions
 */
public record CurvesRequest(ChartRequest plane, boolean overChart) implements Request<CurvesResult> {
    @Override
    public CurvesResult run(Execution execution) {
        Curves curves = Curves.of(plane.subject().system(), plane.across(), plane.up(), execution);
        return new CurvesResult(
                plane.subject(), curves, overChart ? Optional.of(plane.run(execution)) : Optional.empty());
    }
}
