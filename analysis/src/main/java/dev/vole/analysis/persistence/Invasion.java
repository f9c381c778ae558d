package dev.vole.analysis.persistence;

import dev.vole.analysis.attractors.AttractorType;
import dev.vole.model.State;

/**
 * How fast a missing species grows when it is rare.
 *
 * @param state an equilibrium on the boundary, or one state of another attractor there
 * @param on the kind of set
 * @param variable the missing species
 * @param rate its mean rate of growth, per unit time of a flow or per step of a map; for species that can only invade
 *     together, their common rate
 */
public record Invasion(State state, AttractorType on, String variable, double rate) {}
