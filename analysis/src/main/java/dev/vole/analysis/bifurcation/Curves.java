package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.curves.CurveSearch;
import dev.vole.analysis.bifurcation.curves.TwoParameters;
import dev.vole.analysis.statespace.ParameterPair;
import dev.vole.model.DynamicalSystem;
import java.util.List;

/**
 * The bifurcation curves of equilibria in a rectangle of two parameters. All are found numerically, from the
 * bifurcations along its edges and along some lines across it; a closed curve that fits between those is missed.
 *
 * @param across the first parameter
 * @param up the second
 * @param curves the curves
 * @param points their points of codimension two, each once
 * @param obstacles where a curve could not be followed further
 */
public record Curves(
        ParameterRange across,
        ParameterRange up,
        List<BifurcationCurve> curves,
        List<CodimensionTwo> points,
        List<BifurcationCurve.Point> obstacles) {
    /** {@return the curves of a system} */
    public static Curves of(DynamicalSystem system, ParameterRange across, ParameterRange up, Execution execution) {
        ParameterPair.check(system, across, up);
        return new CurveSearch(new TwoParameters(system, across, up), execution).run();
    }
}
