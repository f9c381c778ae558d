/** What else is there, besides the equilibria and cycles that were followed over a range? */
package dev.vole.analysis.regimes;
