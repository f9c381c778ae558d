/** Requests as text: a command's name and options, which the command line, study files and the workbench all share. */
package dev.vole.services.task;
