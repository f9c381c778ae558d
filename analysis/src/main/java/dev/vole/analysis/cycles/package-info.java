/** Where are the periodic orbits of a map, and are they stable? */
package dev.vole.analysis.cycles;
