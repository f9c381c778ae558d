/**
 * What populations do when they diffuse: which uniform states resist waves, how fast an invader spreads, what pattern grows from
 * a start, and whether the explicit scheme shows it. Thresholds in a parameter are in {@link dev.vole.analysis.bifurcation}.
 */
package dev.vole.analysis.space;
