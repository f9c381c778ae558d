/** Does a rest state attract the starts near it, where its linearisation does not say? */
package dev.vole.analysis.attraction;
