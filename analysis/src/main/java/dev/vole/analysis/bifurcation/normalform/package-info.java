/** What kind of bifurcation is a critical point, and what is born there? */
package dev.vole.analysis.bifurcation.normalform;
