/** A flow with switches and events as smooth pieces: where they meet, how it slides there, and how tangents jump. */
package dev.vole.model.piecewise;
