/**
 * Whether an infection can invade: the reproduction number by the next-generation matrix, its sensitivity to each
 * parameter, and the direction of the bifurcation where it is 1.
 */
package dev.vole.analysis.epidemics;
