package dev.vole.analysis.sweep;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Numbers;
import java.util.List;

/**
 * The long-run states of a system at equally spaced values of a parameter, each from the system's start.
 *
 * @param range the range
 * @param samples one for each value, in order
 */
public record OrbitDiagram(ParameterRange range, List<Sample> samples) {
    /**
     * How much of each orbit to discard and to keep.
     *
     * @param points the number of parameter values
     * @param discard the transient: steps of a map, or time of a flow
     * @param keep the number of states of a map, or of extrema of each variable of a flow; those are looked for during
     *     as long again as the transient
     * @param stride the steps of a map from one kept state to the next
     */
    public record Sampling(int points, double discard, int keep, int stride) {
        /** Keeps successive states. */
        public Sampling(int points, double discard, int keep) {
            this(points, discard, keep, 1);
        }
        /** Checks that the counts make sense. */
        public Sampling {
            if (!(discard >= 0) || Double.isInfinite(discard) || keep < 1 || stride < 1) {
                throw new InvalidInputException("the transient must be at least 0 and the states kept at least 1, not "
                        + Numbers.exact(discard) + " and " + keep);
            }
        }
    }

    /** {@return the orbit diagram of a map, or the extrema of a flow's attractor} */
    public static OrbitDiagram of(
            DynamicalSystem system, ParameterRange range, Sampling sampling, Execution execution) {
        range.checkAgainst(system);
        double[] values = range.grid(sampling.points());
        return new OrbitDiagram(
                range,
                system instanceof Flow flow
                        ? execution.map(
                                "Orbit diagram",
                                values.length,
                                i -> FlowExtrema.sample(
                                        flow.withParameter(range.name(), values[i]), values[i], sampling))
                        : MapSweep.samples((DiscreteMap) system, range.name(), values, sampling, execution));
    }
}
