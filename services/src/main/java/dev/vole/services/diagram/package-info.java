/** Orbit diagrams, as words, tables and a figure. */
package dev.vole.services.diagram;
