/** The Swing components. They hold no numerics, and know no particular view. */
package dev.vole.workbench.ui;
