/** What is the formula? One immutable expression graph, with its derivatives, factors and printed forms. */
package dev.vole.model.expr;
