/** Many orbits of a map at once, on block kernels. Not exported. */
package dev.vole.analysis.lanes;
