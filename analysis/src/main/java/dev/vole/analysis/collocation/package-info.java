/** Limit cycles as boundary-value problems: Gauss collocation on an adaptive mesh. */
package dev.vole.analysis.collocation;
