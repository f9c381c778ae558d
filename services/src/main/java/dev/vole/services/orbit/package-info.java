/** Orbits of a model: time series and phase portraits. */
package dev.vole.services.orbit;
