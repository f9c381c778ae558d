package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.regimes.RegimeSearch;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * A part of a parameter range over which the same kinds of equilibria and cycles are stable, among those followed. Its
 * equilibria are checked by searches of the whole domain.
 *
 * @param values the part
 * @param equilibria for each attracting rest state, the names of the populations absent from it
 * @param periods the period of each stable cycle in the middle of the part
 * @param negative the number of further stable equilibria that have negative values, where the domain allows those but no
 *     orbit that starts without them reaches them
 *
 */
public record Stretch(Interval values, List<List<String>> equilibria, List<Double> periods, int negative) {
    /**
     * Creates a stretch that has no stable state with negative values.
     *
     * @param values the part of the range
     * @param equilibria for each attracting rest state, the names of the populations absent from it
     * @param periods the period of each stable cycle in the middle of the part
     */
    public Stretch(Interval values, List<List<String>> equilibria, List<Double> periods) {
        this(values, equilibria, periods, 0);
    }

    /**
     * {@return the whole range, cut wherever what is stable changes, computed on the calling thread}
     *
     * @param system the system of which the branches were computed
     * @param equilibria its branches of equilibria, which also give the range
     * @param cycles its branches of cycles over that range
     * @throws CancellationException if the thread is interrupted
     */
    public static List<Stretch> of(DynamicalSystem system, Bifurcations equilibria, CycleBifurcations cycles) {
        return of(system, equilibria, cycles, Execution.serial());
    }

    /**
     * {@return the whole range, cut wherever what is stable changes}
     *
     * @param system the system of which the branches were computed
     * @param equilibria its branches of equilibria, which also give the range
     * @param cycles its branches of cycles over that range
     * @param execution the threads to use, and who hears of progress
     * @throws CancellationException if the thread is interrupted
     */
    public static List<Stretch> of(
            DynamicalSystem system, Bifurcations equilibria, CycleBifurcations cycles, Execution execution) {
        return new RegimeSearch(system, equilibria, cycles).run(execution);
    }
}
