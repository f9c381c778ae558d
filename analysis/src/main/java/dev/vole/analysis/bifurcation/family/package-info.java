/** What is a system with one parameter free, and where are its branches wanted? */
package dev.vole.analysis.bifurcation.family;
