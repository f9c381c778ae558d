/** Where does a state go? Orbits of maps, and of flows by an accurate reference integrator. */
package dev.vole.schemes.orbit;
