/** Where do the branches of cycles run, and what happens on them? */
package dev.vole.analysis.bifurcation.cycles;
