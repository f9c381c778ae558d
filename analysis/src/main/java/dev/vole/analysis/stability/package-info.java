/** Does an equilibrium attract? Eigenvalues, their class, and the Jury and Routh-Hurwitz conditions. */
package dev.vole.analysis.stability;
