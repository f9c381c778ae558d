/** Exact arithmetic on expressions taken as rational functions, with the Rings library. */
package dev.vole.analysis.algebra;
