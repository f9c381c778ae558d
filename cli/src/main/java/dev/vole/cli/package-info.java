/** One class for each command, which turns its options into a request. */
package dev.vole.cli;
