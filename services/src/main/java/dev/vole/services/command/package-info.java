/** What does each command do with its options? It reads its input, runs a request, and prints or saves the answer. */
package dev.vole.services.command;
