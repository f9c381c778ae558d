/** How does a formula fall into terms and factors? Rewriting that keeps its value and shows its structure. */
package dev.vole.model.algebra;
