/** Lyapunov exponents of one orbit, and along a parameter. */
package dev.vole.services.lyapunov;
