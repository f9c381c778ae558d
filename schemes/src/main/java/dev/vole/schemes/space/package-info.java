/** How populations that diffuse change with time, on a grid over their habitat. Start at {@link dev.vole.schemes.space.MethodOfLines}. */
package dev.vole.schemes.space;
