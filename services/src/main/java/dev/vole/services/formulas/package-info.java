/** The lemmas of a paper: closed forms, thresholds and persistence. */
package dev.vole.services.formulas;
