/** A flow whose rates jump across thresholds in the state, as smooth systems for its regions and for its surfaces. */
package dev.vole.analysis.filippov;
