/** What are the equilibria, their conditions of stability and their thresholds, in terms of the parameters? */
package dev.vole.analysis.formulas;
