/** The linear algebra of small dense matrices, stored by rows, on top of Commons Math. Not exported. */
package dev.vole.analysis.linear;
