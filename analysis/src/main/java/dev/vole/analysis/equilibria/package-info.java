/** Where can the system rest? All equilibria in the domain, with no initial guess, proved complete where possible. */
package dev.vole.analysis.equilibria;
