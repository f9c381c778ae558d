package dev.vole.analysis.bifurcation;

import java.util.Optional;

/**
 * The wave that begins to grow at a Turing point or a wave instability, in unbounded space.
 *
 * @param wavenumber its wavenumber: 0 where a conserved total lets the longest waves grow first, and infinite where a species
 *     that does not move lets the shortest
 * @param amplitudes how such waves interact near a Turing point, where that is known
 */
public record CriticalWave(double wavenumber, Optional<AmplitudeEquations> amplitudes) {}
