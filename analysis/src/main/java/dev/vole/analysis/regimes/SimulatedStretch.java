package dev.vole.analysis.regimes;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.Stretch;
import dev.vole.analysis.bifurcation.regimes.RegimeSearch;
import dev.vole.model.DynamicalSystem;
import java.util.List;

/**
 * A stretch of a range, held against a simulation in its middle.
 *
 * @param stretch what continuation found to be stable
 * @param others where orbits also end: on chaos, a torus, a cycle that was not followed, or in an extinction that only
 *     some of the starts near it suffer
 */
public record SimulatedStretch(Stretch stretch, List<Attractor> others) {
    /**
     * {@return the whole range, cut wherever what is stable changes, with each stretch simulated unless it is very narrow}
     *
     * @param system the system
     * @param equilibria the bifurcations of its equilibria over the range
     * @param cycles those of its cycles
     * @param execution how to run
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public static List<SimulatedStretch> of(
            DynamicalSystem system, Bifurcations equilibria, CycleBifurcations cycles, Execution execution) {
        RegimeSearch regimes = new RegimeSearch(system, equilibria, cycles);
        List<Stretch> stretches = regimes.run(execution);
        StretchSimulation simulation = new StretchSimulation(system, equilibria.range(), regimes);
        return execution.map(
                "Simulating the regimes",
                stretches.size(),
                k -> new SimulatedStretch(
                        stretches.get(k), simulation.othersIn(stretches.get(k).values())));
    }
}
