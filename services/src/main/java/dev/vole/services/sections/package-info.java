/** Poincaré sections and return maps of flows. */
package dev.vole.services.sections;
