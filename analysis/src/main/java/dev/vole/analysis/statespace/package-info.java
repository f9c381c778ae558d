/** Which bounded parts of state space and of parameter space are looked at, and how are they sampled? */
package dev.vole.analysis.statespace;
