/** What does state space look like? Windows, time scales, nullclines, direction fields and separatrices. */
package dev.vole.analysis.portrait;
