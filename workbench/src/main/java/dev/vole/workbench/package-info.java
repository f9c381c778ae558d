/** Starts the desktop application. */
package dev.vole.workbench;
