/**
 * Which analyses are there, and what request does each make? Each is declared once, with its help and options, for the
 * command line, study files and the workbench. {@link dev.vole.services.task.Analyses} lists them.
 */
package dev.vole.services.task;
