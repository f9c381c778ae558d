package dev.vole.analysis.bifurcation;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.State;
import java.util.List;
import java.util.Optional;

/**
 * A point at which a cycle's stability changes, or at which it ends.
 *
 * @param type what happens; for a flow, a Neimark-Sacker point gives a torus
 * @param value the parameter's value
 * @param state one state of the cycle; where the period is infinite, the equilibrium at which it lingers longest
 * @param period in steps of a map or time of a flow; infinite for a homoclinic orbit or a heteroclinic loop
 * @param multipliers those of a whole turn, without a flow's multiplier 1 along the cycle
 * @param attracting whether a stable cycle changes or ends here
 * @param normalForm for a map, that of the whole turn from this state
 */
public record CycleBifurcation(
        BifurcationType type,
        double value,
        State state,
        double period,
        List<Eigenvalue> multipliers,
        boolean attracting,
        Optional<NormalForm> normalForm) {}
