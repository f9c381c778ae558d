/** Lines of text with formulas in them, set in the one font that every figure has. */
package dev.vole.services.typeset;
