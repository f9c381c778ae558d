package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.curves.CurveSearch;
import dev.vole.analysis.bifurcation.curves.TwoParameters;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.statespace.ParameterPair;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The bifurcation curves in a rectangle of two parameters. All are found numerically, from the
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
    /** The longest period of a map that is followed unless another is asked for. */
    public static final int USUAL_PERIOD = 8;
    /**
     * {@return the curves of a system}
     *
     * @param system a flow or a map
     * @param across the first parameter and its range
     * @param up the second
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the parameters are the same, if the system lacks one or does not allow all their
     *     values, or if it depends on time or has more than 100 variables
     * @throws CancellationException if the thread is interrupted
     */
    public static Curves of(DynamicalSystem system, ParameterRange across, ParameterRange up, Execution execution) {
        return of((ModelSystem) system, across, up, execution);
    }

    /**
     * {@return the same for a model with features, such as diffusion, whose space is then taken as unbounded}
     *
     * @param system the model
     * @param across the first parameter and its range
     * @param up the second
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException as for a flow or a map, or if it has events or reactions that vary in space
     * @throws CancellationException if the thread is interrupted
     */
    public static Curves of(ModelSystem system, ParameterRange across, ParameterRange up, Execution execution) {
        ParameterPair.check(system.skeleton(), across, up);
        Dynamics.of(system).require(Need.PRESENT, "curves");
        return new CurveSearch(new TwoParameters(system, across, up), execution).result();
    }

    /**
     * {@return the curves of a system's equilibria and of its cycles} Those of a flow include its homoclinic and heteroclinic
     * curves, and those of a map its Arnold tongues.
     *
     * @param system a flow or a map
     * @param across the first parameter and its range
     * @param up the second
     * @param maxPeriod the longest period of a map to follow, such as {@link #USUAL_PERIOD}
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException as {@link #of} does, or if that period is not from 2 to 64
     * @throws NoAnswerException if a flow's rates jump at a step function
     * @throws CancellationException if the thread is interrupted
     */
    public static Curves withCycles(
            DynamicalSystem system, ParameterRange across, ParameterRange up, int maxPeriod, Execution execution) {
        ParameterPair.check(system, across, up);
        CycleBifurcations.checkPeriod(maxPeriod);
        CurveSearch search = new CurveSearch(new TwoParameters(system, across, up), execution);
        search.followCycles(maxPeriod);
        return search.result();
    }
}
