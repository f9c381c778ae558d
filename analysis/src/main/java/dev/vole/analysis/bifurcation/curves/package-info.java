/** Where do bifurcations lie in a plane of two parameters? */
package dev.vole.analysis.bifurcation.curves;
