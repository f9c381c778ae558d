/** How does a flow become a map? Built-in schemes, and those written in a model file. */
package dev.vole.schemes;
