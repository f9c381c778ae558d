/** A system prepared for the search of its equilibria: split into faces, and linearised. Not exported. */
package dev.vole.analysis.faces;
