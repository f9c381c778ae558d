/** What do the higher derivatives say where a mode is on the boundary of stability? */
package dev.vole.analysis.taylor;
