/**
 * What can a model give an analysis? {@link dev.vole.analysis.dynamics.Dynamics} hands out the two seams, the spectrum at a
 * rest state and the stepper, and is the one place that refuses what a model cannot give.
 */
package dev.vole.analysis.dynamics;
