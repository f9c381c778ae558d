/** The bifurcations of a model, as words, tables and a branch diagram. */
package dev.vole.services.bifurcation;
