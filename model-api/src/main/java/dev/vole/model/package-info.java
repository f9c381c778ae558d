/** What is being studied? Flows and maps, with their variables, parameters and written schemes. */
package dev.vole.model;
