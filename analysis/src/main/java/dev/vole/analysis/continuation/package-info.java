/** How does a root move as one more unknown is freed? Pseudo-arclength continuation of any curve. Not exported. */
package dev.vole.analysis.continuation;
