/** What do a system's formulas give at a state, and do they vary continuously with it? */
package dev.vole.analysis.field;
