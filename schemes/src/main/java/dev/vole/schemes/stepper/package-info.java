/**
 * How do a model's orbits advance? The stepper is one of the two seams between models and analyses: diagrams, charts,
 * exponents and attractors ask a {@link dev.vole.schemes.stepper.Stepper} for orbits, and never ask what kind of model it has.
 */
package dev.vole.schemes.stepper;
