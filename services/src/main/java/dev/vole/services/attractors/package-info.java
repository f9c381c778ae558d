/** Attractors and their basins. */
package dev.vole.services.attractors;
