/** What is stable in each stretch of a range? */
package dev.vole.analysis.bifurcation.regimes;
