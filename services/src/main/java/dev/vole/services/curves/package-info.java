/** Bifurcation curves in a plane of two parameters. */
package dev.vole.services.curves;
