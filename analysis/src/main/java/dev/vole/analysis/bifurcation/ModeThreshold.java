package dev.vole.analysis.bifurcation;

import dev.vole.analysis.stability.HabitatMode;
import dev.vole.model.State;

/**
 * A value of a parameter at which one of the habitat's own modes changes stability on a uniform state.
 *
 * @param value the parameter's value
 * @param state the uniform state
 * @param mode the mode
 * @param frequency that of its critical eigenvalue, which is 0 for a pattern that stands still
 * @param unstable the side on which it grows
 * @param othersStable whether every other mode of the habitat decays, so that the state changes stability here
 */
public record ModeThreshold(
        double value, State state, HabitatMode mode, double frequency, Side unstable, boolean othersStable) {}
