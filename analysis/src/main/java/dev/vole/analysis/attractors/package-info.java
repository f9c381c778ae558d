/** Where do orbits end up? The attractors of a system, their basins, and charts of them over a parameter plane. */
package dev.vole.analysis.attractors;
