/** How do the equilibria change with a parameter? Their branches, and the points at which stability changes. */
package dev.vole.analysis.bifurcation;
