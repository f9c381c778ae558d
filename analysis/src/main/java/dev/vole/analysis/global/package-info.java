/**
 * Whether one equilibrium of a flow attracts every start, by a Lyapunov function and LaSalle's principle. Weights are sought
 * in floating point, and nothing rests on that search: what it finds is solved for again and checked exactly or by intervals.
 */
package dev.vole.analysis.global;
