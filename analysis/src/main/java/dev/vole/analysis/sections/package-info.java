/** Poincaré sections of flows: where an orbit crosses one, and the map from each crossing to the next. */
package dev.vole.analysis.sections;
