/** Populations in space: simulations with their pictures, waves on uniform states, and the audit of the explicit scheme. */
package dev.vole.services.space;
