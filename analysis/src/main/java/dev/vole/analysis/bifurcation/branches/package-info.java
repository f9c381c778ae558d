/** Where do the branches of equilibria run, and what happens on them? */
package dev.vole.analysis.bifurcation.branches;
