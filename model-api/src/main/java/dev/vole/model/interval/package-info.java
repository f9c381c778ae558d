/** Ranges of real numbers, with arithmetic that rounds outward. */
package dev.vole.model.interval;
