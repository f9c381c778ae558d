/** A system's expressions at its current parameter values: simplified by them, and compiled as functions of the state. */
package dev.vole.model.field;
