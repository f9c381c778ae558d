/** How one orbit of a flow is integrated: in which coordinates, by which method, and when to give up. */
package dev.vole.schemes.orbit.adaptive;
