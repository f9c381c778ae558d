/** How is a formula evaluated fast? It is compiled to bytecode, for one state or for a block of orbits. */
package dev.vole.model.kernel;
