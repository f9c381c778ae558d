/** The equilibria of a model, as words, tables and a figure. */
package dev.vole.services.equilibria;
