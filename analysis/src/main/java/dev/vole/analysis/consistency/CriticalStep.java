package dev.vole.analysis.consistency;

import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Stability;
import java.util.Optional;

/**
 * The smallest step at which an equilibrium has another class than in the flow, found numerically.
 *
 * @param step the step; 0 if the class is wrong however small the step is
 * @param equilibrium the flow's equilibrium
 * @param becomes its class just above that step
 * @param bifurcation what happens there, unless the step is 0 or the class changes at a pole
 */
public record CriticalStep(
        double step, Equilibrium equilibrium, Stability becomes, Optional<Bifurcation> bifurcation) {}
