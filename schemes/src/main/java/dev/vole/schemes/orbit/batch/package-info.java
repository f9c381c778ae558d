/** How many orbits of a flow are followed at once: in the lanes of a block, each with a step size of its own. */
package dev.vole.schemes.orbit.batch;
