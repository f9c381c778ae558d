/** What do orbits settle on, across a range of parameter values? */
package dev.vole.analysis.sweep;
