/** How fast do nearby orbits part? Lyapunov exponents, from exact Jacobians. */
package dev.vole.analysis.lyapunov;
